"use strict";
const tip = document.getElementById("tip");
let shown = null;

function show(target) {
  shown?.classList.remove("shown");
  shown?.removeAttribute("aria-describedby");
  shown = target?.closest?.("[data-type]") ?? null;
  tip.hidden = !shown;
  if (!shown) return;
  shown.classList.add("shown");
  shown.setAttribute("aria-describedby", "tip");
  tip.textContent = shown.dataset.type;
  const box = shown.getClientRects()[0];
  const above = box.top - tip.offsetHeight - 4;
  tip.style.left = Math.max(4, Math.min(box.left, innerWidth - tip.offsetWidth - 4)) + "px";
  tip.style.top = (above > 0 ? above : box.bottom + 4) + "px";
}

addEventListener("mouseover", (event) => show(event.target));
addEventListener("focusin", (event) => show(event.target));
addEventListener("scroll", () => show(shown), true);
addEventListener("keydown", (event) => event.key === "Escape" && show(null));

const count = document.getElementById("count");
const total = count.textContent;
let entries = null;

document.getElementById("search").addEventListener("input", (event) => {
  entries ??= [...document.querySelectorAll("[data-for]")].map((row) => {
    const article = document.getElementById(row.dataset.for);
    const text = [...article.children].map((part) => part.textContent).join("\n");
    return { row, article, text: text.toLowerCase() };
  });
  const wanted = event.target.value.trim().toLowerCase();
  let matches = 0;
  for (const { row, article, text } of entries) {
    const hidden = !text.includes(wanted);
    if (article.hidden !== hidden) row.hidden = article.hidden = hidden;
    if (!hidden) matches++;
  }
  count.textContent = wanted ? `${matches} of ${entries.length} shown` : total;
});
