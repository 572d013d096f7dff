// Filters the cards and the table. Blanks and case do not count, and the filter survives going back.
const search = document.getElementById("search");
const count = document.getElementById("count");
const total = count.textContent;
const squeezed = (text) => text.toLowerCase().replace(/\s+/g, "");
let cards = null;

function filter() {
  if (!cards) {
    const rows = new Map([...document.querySelectorAll("[data-for]")].map((row) => [row.dataset.for, row]));
    cards = [...document.querySelectorAll("article")].map((article) => ({
      article,
      row: rows.get(article.id) ?? {},
      text: [article.id, ...[...article.querySelectorAll(":scope > :not(details)")].map((part) => part.textContent)].map(squeezed).join("\n"),
    }));
  }
  const wanted = squeezed(search.value);
  const matches = [];
  for (const { row, article, text } of cards) {
    const hidden = !text.includes(wanted);
    if (article.hidden !== hidden) row.hidden = article.hidden = hidden;
    if (!hidden) matches.push(article);
  }
  count.textContent = wanted ? `${matches.length} of ${cards.length} shown` : total;
}

search.addEventListener("input", () => {
  filter();
  if (search.value) scrollTo(0, 0);
  history.replaceState({ search: search.value }, "");
});

function restore() {
  search.value = history.state?.search ?? "";
  if (search.value || cards) filter();
}

const target = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));

/** The browser would go back to a distance from the top, where a search or a rebuild has put another card. */
function showTarget() {
  history.scrollRestoration = target() ? "manual" : "auto";
  target()?.scrollIntoView();
}

restore();
addEventListener("pageshow", () => {
  restore();
  setTimeout(showTarget);
});
addEventListener("popstate", () => {
  // A link to a card keeps the search, unless that hides the card.
  if (history.state || !target() || target().closest("[hidden]")) restore();
  else history.replaceState({ search: search.value }, "");
  showTarget();
});
