// Usage: BIMORPH_CHROMIUM=/path/to/chromium node check.mjs chromium index.html DEFINITIONS
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { checking, fitsAPhone } from "./browser.mjs";

const file = process.argv[3];
await checking(file, async (page, address) => {
  const card = (id) => page.locator(`[id="${id}"]`);
  const tip = page.locator("#tip");
  const isInView = (locator) => locator.evaluate((each) => ((box) => box.height > 0 && box.top >= 0 && box.top < innerHeight)(each.getBoundingClientRect()));

  const articles = page.locator("article");
  assert.equal(await articles.count(), Number(process.argv[4]));
  assert.equal(await articles.first().locator("h2").textContent(), "Demo.GREETING", "failures come first");
  assert.equal(await articles.first().locator("mark").textContent(), "n + 1");
  assert.match(await articles.first().locator(".source").textContent(), /<\/pre><script>/, "text stays text");
  assert.equal(await page.title(), "Bimorph report");
  await articles.first().getByText("n", { exact: true }).first().hover();
  assert.equal(await tip.textContent(), "int", "a binder in a definition that failed");

  const leaves = card("Demo.LEAVES");
  await leaves.getByText("x", { exact: true }).last().hover();
  assert.equal(await tip.textContent(), "a");
  await leaves.locator("[data-type]").first().focus();
  assert.equal(await tip.textContent(), "int -> a -> int");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  assert.equal(await tip.textContent(), "int", "Tab reaches a parameter");
  assert.match(await leaves.locator(".rec").textContent(), /int -> a \* a -> int.*a := a \* a/);

  await leaves.getByRole("link", { name: "call on line 9" }).click();
  assert.equal(await page.locator(":target").textContent(), "leaves");
  assert.equal(await leaves.locator('[data-line="9"]').count(), 1);

  await leaves.locator("summary").click();
  const conclusion = leaves.locator(".conclusion").first();
  assert.match(await conclusion.textContent(), /⊢ rec leaves = .* : int -> a -> int/);
  await conclusion.press("Enter");
  assert.equal(await leaves.locator(".conclusion:visible").count(), 1, "it folds");

  // The mouse rests where it is, while the keyboard goes through a term that is taller than the window.
  await card("Many.TALL").locator("h2 a").focus();
  await page.keyboard.press("Tab");
  await page.waitForTimeout(300);
  assert.equal(await tip.textContent(), "int list");
  assert.ok(await isInView(tip));

  await page.locator("#search").fill("MANY.d4999");
  assert.equal(await page.locator("article:not([hidden]) h2").textContent(), "Many.D4999");
  assert.equal(await page.locator("[data-for]:not([hidden]) [role=cell]").count(), 15);
  await page.locator("#search").fill("int->a->int");
  await page.goto("about:blank");
  await page.goBack();
  await page.waitForFunction(() => /shown/.test(document.getElementById("count")?.textContent));
  assert.deepEqual(await page.locator("article:not([hidden]) h2").allTextContents(), ["Demo.LEAVES"], "still filtered");
  assert.ok(await isInView(leaves));

  await page.locator("#search").fill("demo.");
  await page.locator("#systems").scrollIntoViewIfNeeded();
  await fitsAPhone(page, "article:not([hidden]), article:not([hidden]) :is(pre, td), [role=table], [data-for]:not([hidden]) > *");

  await page.evaluate(() => (location.hash = "Many.D4850"));
  await page.waitForFunction(() => !document.querySelector("[id='Many.D4850']").hidden);
  await page.waitForTimeout(300);
  assert.ok(await isInView(card("Many.D4850")), "a link to a card ends a search that hides it");
  assert.equal(page.url(), `${address}#Many.D4850`);

  const comesIntoView = (id) =>
    page.waitForFunction((wanted) => ((box) => box.height > 0 && box.top >= 0 && box.top < innerHeight)(document.getElementById(wanted).getBoundingClientRect()), id);
  await page.locator("#search").fill("many.d49");
  await card("Many.D4950").locator("h2 a").click();
  await card("Many.D4990").locator("h2 a").click();
  await page.evaluate(() => history.back());
  await comesIntoView("Many.D4950");
  await page.evaluate(() => history.forward());
  await comesIntoView("Many.D4990");
  assert.equal(await page.locator("#search").inputValue(), "many.d49", "Back and Forward keep the search and the place");

  // A new build has put another card before this one.
  await page.locator("#search").fill("");
  const built = readFileSync(file, "utf8");
  writeFileSync(file, built.replace("<article", '<article style="height: 5000px"></article><article'));
  await page.reload();
  writeFileSync(file, built);
  await page.waitForTimeout(300);
  await comesIntoView("Many.D4990");
});
