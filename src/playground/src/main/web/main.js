// Ties the page's fields to the engine, and to the address.
import { element, proofTree } from "report/proof-tree.js";
import { fragmentOf, roundsOf, stateOf, SYSTEMS } from "./address.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";
import { GALLERY } from "./gallery.js";

const byId = (id) => document.getElementById(id);
const engine = new Engine();
const rows = new Map();
let latex = "";
let isScheduled = false;

const term = new Editor({
  parent: byId("term"),
  label: "Term",
  hint: "fun x -> x",
  keywords: "fun function rec let and in if then else case of match with when try throw self as",
  onEdit: changed,
  onCursor: showCursor,
});
const declarations = new Editor({
  parent: byId("declarations"),
  label: "Java declarations",
  hint: "record Point(int x, int y) {}",
  keywords: "sealed interface record enum class implements extends permits",
  onEdit: changed,
});

function state() {
  return {
    system: document.querySelector("[name=system]:checked").value,
    term: term.text,
    declarations: declarations.text,
    type: byId("type").value,
    iterations: roundsOf(byId("iterations").value),
    imperative: byId("imperative").checked,
  };
}

function load(given) {
  rows.get(given.system).querySelector("input").checked = true;
  term.text = given.term;
  declarations.text = given.declarations;
  byId("type").value = given.type;
  byId("iterations").value = given.iterations;
  byId("imperative").checked = given.imperative;
  changed();
}

/** Several changes in one turn are one. */
function changed() {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    infer(state());
  });
}

/** The chosen system comes first, then the others, and last all that explains the chosen one. */
async function infer(page) {
  const started = performance.now();
  const example = GALLERY.find((each) => each.state.term === page.term);
  byId("about").textContent = example ? `${example.title}. ${example.about}` : "";
  remember(page);
  document.body.dataset.state = "working";
  rows.forEach((row) => row.classList.add("stale"));
  const ask = await engine.overtake();
  for (const system of new Set([page.system, ...rows.keys()])) {
    const verdict = await ask({ ...page, system, question: "verdict" });
    if (!verdict) return;
    showRow(system, verdict);
    if (system === page.system) showChosen(page, verdict);
  }
  performance.measure("all systems", { start: started });
  const full = await ask({ ...page, question: "full" });
  if (!full) return;
  // The explanation can be too deep for the browser where the verdict was not.
  if (full.steps) showChosen(page, full);
  showExplanation(page, full);
  document.body.dataset.state = "done";
}

/** Browsers refuse a page that rewrites its address too often. The next change then catches up. */
function remember(page) {
  try {
    history.replaceState(null, "", fragmentOf(page));
  } catch (refused) {
    console.warn(refused);
  }
}

function showRow(system, verdict) {
  const row = rows.get(system);
  row.className = verdict.type ? "typed" : "refused";
  row.querySelector(".verdict").textContent = verdict.type ?? verdict.code;
}

function showChosen(page, { type, message, places = [], parts = [] }) {
  const isEmpty = page.term.trim() === "";
  byId("result").textContent = isEmpty ? "" : (type ?? message);
  byId("result").className = type ? "type" : "message";
  const marked = isEmpty ? [] : places.map((place, index) => ({ ...place, isOffending: index === 0 }));
  const within = (text) => (place) => place.text === text;
  term.show({ message, parts: parts.filter(within("TERM")), places: marked.filter(within("TERM")) });
  declarations.show({ message, places: marked.filter(within("DECLARATIONS")) });
  byId("type").setAttribute("aria-invalid", marked[0]?.text === "TYPE");
  showCursor();
}

function showExplanation(page, { derivation, steps, latex: source }) {
  latex = source ?? "";
  byId("derivation-title").textContent = `Derivation in ${page.system}`;
  byId("derivation").replaceChildren(derivation ? proofTree(derivation) : element("p", "help", "Only a term with a type has one."));
  byId("steps").textContent = steps?.join("\n") || "This system has nothing to add here.";
  byId("copy-latex").disabled = !latex;
}

function showCursor() {
  const part = term.partAtCursor;
  const text = part?.text.replace(/\s+/g, " ") ?? "";
  byId("cursor").textContent = part ? `${text.length > 40 ? `${text.slice(0, 40)}…` : text} : ${part.type}` : "";
}

/** Without leave to use the clipboard, the text is shown and selected instead. */
async function copy(what, text) {
  byId("copied").hidden = true;
  try {
    await navigator.clipboard.writeText(text);
    byId("notice").textContent = `${what} is on the clipboard.`;
    setTimeout(() => (byId("notice").textContent = ""), 3000);
  } catch {
    Object.assign(byId("copied"), { value: text, hidden: false }).select();
  }
}

for (const [system, adds] of Object.entries(SYSTEMS)) {
  const row = element("label");
  row.title = adds;
  row.append(Object.assign(element("input"), { type: "radio", name: "system", value: system }), element("b", "", system), element("span", "verdict"));
  rows.set(system, row);
  byId("systems").append(row);
}

for (const { title, about, state: example, refusedBy } of GALLERY) {
  const link = Object.assign(element("a", "", title), { href: fragmentOf(example) });
  link.dataset.refusedBy = refusedBy ?? "";
  link.addEventListener("click", () => scrollTo(0, 0));
  const item = element("li");
  item.append(link, element("p", "", about));
  byId("gallery").append(item);
}

// The Java class has a worker of its own, so that it neither waits for an inference nor ends one.
let writer = null;
byId("copy-java").addEventListener("click", async () => {
  writer ??= new Engine();
  const source = await (await writer.overtake())({ ...state(), question: "java" });
  if (typeof source === "string") copy("The Java class", source);
});
byId("copy-latex").addEventListener("click", () => copy("The LaTeX document", latex));
byId("to-gallery").addEventListener("click", () => byId("gallery").querySelector("a").focus());
for (const id of ["systems", "type", "iterations", "imperative"]) byId(id).addEventListener("input", changed);

const loadAddress = () => load(stateOf(location.hash) ?? GALLERY[0].state);
addEventListener("hashchange", loadAddress);
loadAddress();
