// Usage: node playground.mjs chromium index.html cases.json FOLDER. It writes each example's Java class for each system to FOLDER.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { stateOf, SYSTEMS } from "../../playground/src/main/web/address.js";
import { checking, fitsAPhone, isFirefox } from "./browser.mjs";

const [file, cases, folder] = process.argv.slice(3);
const zipped = readdirSync(dirname(file)).reduce((sum, name) => sum + gzipSync(readFileSync(join(dirname(file), name))).length, 0);
console.log(`gzipped: ${Math.round(zipped / 1000)} KB`);
assert.ok(zipped < 1_000_000);

await checking(file, async (page, address) => {
  const done = () => page.waitForFunction(() => document.body.dataset.state === "done");
  const verdict = (system) => page.locator(`#systems label:has([value=${system}]) .verdict`).textContent();
  const result = () => page.locator("#result").textContent();
  const editor = page.locator("#term .cm-content");
  async function open(fragment) {
    await page.evaluate((hash) => {
      document.body.dataset.state = "working";
      location.hash = hash;
    }, fragment);
    await done();
  }
  async function copied(button) {
    await page.evaluate(() => (document.getElementById("notice").textContent = ""));
    await page.locator(button).click();
    await page.locator("#notice", { hasText: "clipboard" }).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  async function timeKeystrokes(what) {
    await page.evaluate(() => performance.clearMeasures());
    await editor.press("Control+End");
    for (let i = 0; i < (isFirefox ? 2 : 9); i++) {
      await editor.press("Space");
      await done();
    }
    const times = await page.evaluate(() => performance.getEntriesByName("all systems").map((each) => Math.round(each.duration)));
    console.log(`all systems on ${what}, in ms: ${times.join(" ")}`);
  }
  const link = (state) => new URLSearchParams(state).toString();

  const values = () => page.locator("#values").textContent();
  await done();
  assert.equal(await values(), "size : Nest<a> -> int\nthree : Nest<int>\n(3, Cons 1 (Cons (2, 3) Nil)) : int * Nest<int>");
  for (const [term, shown] of [
    ['(sort ["b", "a"], sum [1.5], groupBy String.length ["a"])', /^\(\["a", "b"\], 1.5, toMap \[\(1, \["a"\]\)\]\)/],
    ['(BigDecimal.ONE.divide BigDecimal.TEN, Objects.equals 1 2, "abc".replace \'a\' \'b\', List.of(1, 2))', /^\(0.1, false, "bbc", \[1, 2\]\)/],
    ['((Some 1).map (fun n -> n + 1), "a b".split " ")', /^\(Some 2, \["a", "b"\]\)/],
    ["let half x y = x / y\nhalf 1L 0L", /by zero/],
    ["(rec f n = if n == 0 then 0 else 1 + f (n - 1)) 200000", /^200000/],
    ["(rec f x = 1 + f x) 0", /Limit/],
  ].slice(0, isFirefox ? 4 : undefined)) {
    await open(link({ term }));
    assert.match(await values(), shown, await result());
  }

  // Links that the first release made. The lines of a term may be indented in any way.
  await open("#system=ML&term=ref%201&imperative=true");
  assert.equal(await result(), "int ref");
  await open("#system=BR&term=let%20f%20x%20%3D%20x%0Ain%20f%0A1");
  assert.equal(await result(), "int");
  await open(await page.locator("#gallery a", { hasText: "A nested data type" }).evaluate((each) => each.hash));
  assert.deepEqual([await verdict("ML"), await verdict("BR")], ["Untypable", "Nest<a> -> int"]);
  await editor.getByText("rest").last().hover({ position: { x: 1, y: 5 } });
  await page.locator(".type-tip").waitFor();
  await editor.press("Control+End");
  assert.equal(await page.locator("#cursor").textContent(), "rest : Nest<a * a>");
  assert.match(await page.locator("#steps").textContent(), /Solved: /);
  await page.locator(".conclusion").first().press("Enter");
  assert.equal(await page.locator(".conclusion:visible").count(), 1, "the tree folds");
  assert.match(await copied("#copy-latex"), /^\\documentclass/);

  await page.locator("[value=BR]").press("ArrowUp");
  await done();
  assert.match(await result(), /has no type in ML[^]*BR/, "an error has its cures");
  assert.equal(await page.locator("#term .cm-lintRange-error").count(), 1);
  assert.match(page.url(), /#system=ML&term=rec%20size/);

  await editor.fill("");
  await editor.pressSequentially("fun f -> (f 1, f true)");
  await done();
  assert.equal(await verdict("INTERSECTION"), "(int -> a) & (bool -> b) -> a * b");
  await timeKeystrokes("a small term");
  await page.reload();
  await done();
  assert.equal((await editor.textContent()).trim(), "fun f -> (f 1, f true)", "the address holds the state");

  const hostile = '"</pre><img src=x onerror=document.title=1>"';
  await open(link({ system: "<b>", term: hostile, type: "string", declarations: `// ${hostile}` }));
  assert.equal(await result(), "string");
  assert.equal(await page.locator("main img[src=x]").count(), 0);
  assert.equal(await page.title(), "Bimorph playground");

  await open(link({ term: "1", declarations: "record R(Nope x) {}" }));
  assert.equal(await page.locator("#declarations .cm-lintRange-error").textContent(), "Nope");

  await open(link({ term: `${"(".repeat(20_000)}1${")".repeat(20_000)}` }));
  assert.equal(await verdict("BR"), "Limit");
  await open(link({ term: `1${" + 1".repeat(isFirefox ? 1_500 : 9_000)}` }));
  assert.match(await verdict("BR"), /^(Limit|int)$/);

  // This spends the whole budget of each system, unless it is overtaken.
  const doubling = `let a = fun x -> (x, x) in ${"let a = fun x -> a (a x) in ".repeat(30)}a`;
  await page.evaluate((hash) => (location.hash = hash), link({ term: doubling }));
  await page.waitForTimeout(300);
  assert.equal(await page.evaluate(() => document.body.dataset.state), "working");
  await editor.fill("1 + 1");
  await done();
  assert.equal(await verdict("RANK_N"), "int");

  /** What a worker of the page's own engine answers to each question: the verdicts, and the answer. */
  const ask = (questions) =>
    page.evaluate(async (all) => {
      const worker = new Worker(URL.createObjectURL(new Blob([`(${self.bimorphEngine})()`])));
      const replies = [];
      for (const question of all) {
        const verdicts = [];
        worker.postMessage(question);
        const end = await new Promise((resolve) => (worker.onmessage = ({ data }) => (data.verdict ? verdicts.push(data.verdict) : resolve(data))));
        replies.push({ verdicts, ...end });
      }
      worker.terminate();
      return replies;
    }, questions);

  const examples = await page.locator("#gallery a").evaluateAll((all) => all.map((each) => [each.hash, each.dataset.refusedBy]));
  if (isFirefox) examples.length = 1;
  const states = examples.map(([fragment]) => stateOf(fragment));
  const inEverySystem = await ask(states.map((state) => ({ ...state, question: "verdicts", systems: Object.keys(SYSTEMS).join() })));
  const typed = inEverySystem.flatMap(({ verdicts }, index) => {
    const refusedBy = examples[index][1];
    const types = Object.fromEntries(verdicts.map(({ system, type }) => [system, type]));
    assert.ok(!verdicts.some(({ code }) => code === "Internal"), examples[index][0]);
    assert.equal(Boolean(types[states[index].system]), refusedBy !== states[index].system, examples[index][0]);
    assert.equal(types[refusedBy], undefined, examples[index][0]);
    return verdicts.filter(({ type }) => type).map(({ system, type }) => [{ ...states[index], system, question: "javaClass" }, type]);
  });
  const classes = await ask(typed.map(([question]) => question));
  classes.forEach(({ answer }, index) => {
    mkdirSync(join(folder, `example${index}`), { recursive: true });
    writeFileSync(join(folder, `example${index}`, "Example.java"), answer.replace(/\bexample(?=[;.])/g, `example${index}`));
    writeFileSync(join(folder, `example${index}`, "type.txt"), typed[index][1]);
  });
  await open(examples[0][0]);
  assert.equal(await copied("#copy-java"), classes[0].answer);
  await timeKeystrokes("the first example");

  const expected = JSON.parse(readFileSync(cases, "utf8"));
  const replies = await ask(expected.map((question) => ({ ...question, declarations: "", question: "explanation" })));
  const answers = replies.map(({ answer, failure }, index) => {
    const { type, code, steps } = failure ?? JSON.parse(answer);
    return [expected[index].name, type ?? code, steps];
  });
  expected.forEach((each, index) => assert.deepEqual(answers[index], [each.name, each.verdict, each.steps]));

  await fitsAPhone(page, ".card, pre, #systems label, #gallery li, header");
  assert.ok(page.url().startsWith(address));
});
