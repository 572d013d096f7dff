import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import test from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const [injection] = JSON.parse(read("package.json")).contributes.grammars;

// As much of Java as the injection has to get past.
const java = {
  scopeName: "source.java",
  patterns: [
    { name: "comment.line.java", match: "//.*" },
    { name: "string.quoted.java", begin: '"', end: '"', patterns: [{ match: "\\\\." }] },
  ],
};

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: oniguruma,
  loadGrammar: async (scope) => (scope === injection.scopeName ? JSON.parse(read(injection.path)) : java),
  getInjections: (scope) => (injection.injectTo.includes(scope) ? [injection.scopeName] : []),
}).loadGrammar("source.java");

/** The innermost scope of the first token that has this text in it. */
function scopeOf(part, source) {
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    const token = tokens.find((each) => line.slice(each.startIndex, each.endIndex).includes(part));
    if (token) {
      return token.scopes.at(-1);
    }
    state = ruleStack;
  }
}

const block = `Term A =
    term(
        """
        fun order -> // why
          if order.total > 1.5 then Some $"sum: {LIMIT} {{x}}" else fail "no let"
        """); int after;`;

for (const [part, source, scope] of [
  ["fun", block, "keyword.other.bimorph"],
  ["why", block, "comment.line.bimorph"],
  ["then", block, "keyword.control.bimorph"],
  ["1.5", block, "constant.numeric.bimorph"],
  ["Some", block, "entity.name.type.bimorph"],
  ["sum: ", block, "string.interpolated.bimorph"],
  ["LIMIT", block, "variable.other.constant.bimorph"],
  ["no let", block, "string.quoted.double.bimorph"],
  ["after", block, "source.java"],
  ["if", 'term("if a then \\"let\\" else b"); int after;', "keyword.control.bimorph"],
  ["let", 'term("if a then \\"let\\" else b"); int after;', "string.quoted.double.bimorph"],
  ["after", 'term("1 // one"); int after;', "source.java"],
  ["after", 'term("""\n"open"""); int after;', "source.java"],
  ["match", 'term("x.match")', "meta.embedded.bimorph"],
  ["fun", 'other("fun x -> x")', "string.quoted.java"],
  ["fun", '// term("fun x -> x")', "comment.line.java"],
]) {
  test(`${part} is ${scope}`, () => assert.equal(scopeOf(part, source), scope));
}
