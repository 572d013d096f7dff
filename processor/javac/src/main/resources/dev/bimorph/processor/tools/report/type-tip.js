// Shows the type of the part of a term that is pointed at, or that has the focus.
const tip = document.getElementById("tip");
let shown = null;

function showTypeOf(target) {
  shown?.classList.remove("shown");
  shown?.removeAttribute("aria-describedby");
  shown = target?.closest?.("[data-type]") ?? null;
  tip.hidden = !shown;
  if (!shown) return;
  shown.classList.add("shown");
  shown.setAttribute("aria-describedby", "tip");
  tip.textContent = shown.dataset.type;
  // A part may be taller than the window, so the tip goes by its first line that is in view.
  const top = Math.max(0, document.querySelector("header").getBoundingClientRect().bottom);
  const lines = [...shown.getClientRects()];
  const line = lines.find((each) => each.bottom > top) ?? lines[0];
  if (!line) return;
  const above = line.top - tip.offsetHeight - 4;
  const within = (wanted, least, most) => `${Math.max(least, Math.min(wanted, most))}px`;
  tip.style.left = within(line.left, 4, innerWidth - tip.offsetWidth - 4);
  tip.style.top = within(above > top ? above : line.bottom + 4, top, innerHeight - tip.offsetHeight - 4);
}

// Scrolling moves the page under a mouse that rests, which must not take the tip from the keyboard.
let pointer = "";
addEventListener("pointermove", (event) => {
  const now = `${event.screenX} ${event.screenY}`;
  if (now !== pointer) showTypeOf(event.target);
  pointer = now;
});
addEventListener("focusin", (event) => showTypeOf(event.target));
addEventListener("scroll", () => showTypeOf(shown), true);
addEventListener("keydown", (event) => event.key === "Escape" && showTypeOf(null));
