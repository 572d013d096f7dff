// The page's whole state, in the fragment of its address.

export const SYSTEMS = {
  ML: "Damas and Milner's system",
  BR: "recursive calls at one other type",
  BRNI: "the same, more strictly",
  MYCROFT: "recursive calls at any types",
  ML_PRIME: "much of MYCROFT, decidably",
  ITERATED: "much of MYCROFT, in rounds",
  INTERSECTION: "a parameter at several types",
  INTERSECTION_ML: "the same, ending in ML's rule",
  INTERSECTION_P: "the same, with recursive calls at a declared type",
  RANK1: "more polymorphism beside references",
  RANK2: "polymorphic parameters",
  RECURSIVE: "types that contain themselves, and objects",
  RANK2_RECURSIVE: "polymorphic parameters and recursive types",
  RANK_N: "declared quantifiers at any rank",
  GADT: "patterns that tell what a type variable is",
};

export const DEFAULTS = { system: "BR", term: "", declarations: "", type: "", iterations: 3, imperative: false };

export function roundsOf(text) {
  return /^\d{1,6}$/.test(text ?? "") ? Number(text) : DEFAULTS.iterations;
}

/** Null if the fragment has no term. Whatever else is missing or wrong takes its default. */
export function stateOf(fragment) {
  const given = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!given.has("term")) return null;
  const system = (given.get("system") ?? "").toUpperCase();
  const text = (name) => (given.get(name) ?? "").replace(/\r\n?/g, "\n");
  return {
    system: Object.hasOwn(SYSTEMS, system) ? system : DEFAULTS.system,
    term: text("term"),
    declarations: text("declarations"),
    type: text("type").replaceAll("\n", " "),
    iterations: roundsOf(given.get("iterations")),
    imperative: given.get("imperative") === "true",
  };
}

export function fragmentOf(state) {
  const written = Object.keys(DEFAULTS).filter((name) => name === "system" || name === "term" || state[name] !== DEFAULTS[name]);
  return `#${String(new URLSearchParams(written.map((name) => [name, state[name]]))).replaceAll("+", "%20")}`;
}
