// Ties the page's fields to the engine, and to the address.
import { addProofTree, element, formula } from "report/proof-tree.js";
import { fragmentOf, roundsOf, stateOf, SYSTEMS } from "./address.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";
import { GALLERY } from "./gallery.js";

/** The explanation waits this many ms for a pause in typing, so that it never holds up the verdicts. */
const PAUSE = 120;

const byId = (id) => document.getElementById(id);
const engine = new Engine();
/** It gives half of the verdicts, on another core. */
const second = new Engine();
const rows = new Map();
let changes = 0;
let noticeEnds = 0;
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
    changes++;
    infer(state());
  });
}

/** The chosen system comes first, then the others, and last all that explains the chosen one. */
async function infer(page) {
  const started = performance.now();
  const example = GALLERY.find((each) => each.state.term === page.term);
  byId("about").textContent = example ? `${example.title}. ${example.about}` : "";
  if (!byId("iterations").validity.valid) byId("about").textContent = `The iterations must be a whole number up to 999999. Until then there are ${page.iterations}.`;
  remember(page);
  document.body.dataset.state = "working";
  rows.forEach((row) => row.classList.add("stale"));
  const systems = [...new Set([page.system, ...rows.keys()])];
  const halves = await Promise.all(
    [engine, second].map((each, half) =>
      each.ask({ ...page, question: "verdicts", systems: systems.filter((_, index) => index % 2 === half).join() }, (verdict) => showVerdict(page, verdict)),
    ),
  );
  if (halves.includes(null)) return;
  performance.measure("all systems", { start: started });
  const failure = halves.find((each) => each.failure)?.failure;
  if (failure) rows.forEach((row, system) => row.classList.contains("stale") && showVerdict(page, { ...failure, system }));

  const number = changes;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  const end = number === changes ? await engine.ask({ ...page, question: "explanation" }) : null;
  if (!end) return;
  // It fails if the declarations are faulty, or if it is too deep for the browser. The verdict then stands alone.
  const explanation = end.answer ? JSON.parse(end.answer) : {};
  if (end.answer) showChosen(page, explanation);
  showExplanation(page, explanation);
  // A run comes last, since it may take long. The next keystroke ends it.
  const values = end.answer ? await engine.ask({ ...page, question: "values" }) : {};
  if (!values) return;
  byId("values").textContent = values.answer ?? values.failure?.message ?? "";
  byId("values").className = /^ +\^/m.test(values.answer) ? "message" : "";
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

function showVerdict(page, verdict) {
  if (verdict.system === page.system) showChosen(page, verdict);
  const row = rows.get(verdict.system);
  const isEmpty = page.term.trim() === "";
  row.className = isEmpty ? "" : verdict.type ? "typed" : "refused";
  row.querySelector(".verdict").replaceChildren(isEmpty ? "" : formula("span", verdict.type ?? verdict.code));
}

function showChosen(page, { type, message, places = [], parts = [] }) {
  const isEmpty = page.term.trim() === "";
  byId("result").textContent = isEmpty ? "" : (type ?? message);
  byId("result").className = type ? "type" : "message";
  const marked = isEmpty ? [] : places.map((place, index) => ({ ...place, isOffending: index === 0 }));
  const within = (text) => (place) => place.text === text;
  // The parts of a refused term have types, but the whole has none.
  const size = (part) => page.term.slice(part.from, part.to).trim().length;
  term.show({ message, parts: parts.filter(within("TERM")).filter((part) => type || size(part) < page.term.trim().length), places: marked.filter(within("TERM")) });
  declarations.show({ message, places: marked.filter(within("DECLARATIONS")) });
  byId("type").setAttribute("aria-invalid", marked[0]?.text === "TYPE");
  showCursor();
}

function showExplanation(page, { derivation, steps }) {
  byId("derivation-title").textContent = `Derivation in ${page.system}`;
  byId("derivation").replaceChildren(derivation ? "" : element("p", "help", "Only a term with a type has one."));
  if (derivation) addProofTree(byId("derivation"), JSON.parse(derivation));
  byId("steps").textContent = steps?.join("\n") || "This system has nothing to add here.";
  byId("copy-latex").disabled = !steps;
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
    clearTimeout(noticeEnds);
    noticeEnds = setTimeout(() => (byId("notice").textContent = ""), 3000);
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
  link.addEventListener("click", () => {
    scrollTo(0, 0);
    setTimeout(() => byId("term").querySelector(".cm-content").focus());
  });
  const item = element("li");
  item.append(link, element("p", "", about));
  byId("gallery").append(item);
}

// What is copied has a worker of its own, so that it neither waits for an inference nor ends one.
let writer = null;
for (const [id, question, what] of [["copy-java", "javaClass", "The Java class"], ["copy-latex", "latex", "The LaTeX document"]]) {
  byId(id).addEventListener("click", async () => {
    writer ??= new Engine();
    byId("notice").textContent = "Working…";
    const end = await writer.ask({ ...state(), question });
    if (end) byId("notice").textContent = end.answer ? "" : "That cannot be written until the error is mended.";
    if (end?.answer) copy(what, end.answer);
  });
}
byId("to-gallery").addEventListener("click", () => byId("gallery").querySelector("a").focus());
for (const id of ["systems", "type", "iterations", "imperative"]) byId(id).addEventListener("input", changed);

const loadAddress = () => load(stateOf(location.hash) ?? GALLERY[0].state);
addEventListener("hashchange", loadAddress);
loadAddress();
