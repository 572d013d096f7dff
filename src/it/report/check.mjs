// Usage: BIMORPH_CHROMIUM=/path/to/chromium node check.mjs index.html
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const browser = await chromium.launch({
  executablePath: process.env.BIMORPH_CHROMIUM,
  chromiumSandbox: process.getuid() !== 0, // Chromium has no sandbox for root
});
const page = await browser.newPage();
const address = pathToFileURL(process.argv[2]).href;
const surprises = [];
page.on("pageerror", (error) => surprises.push(error));
page.on("request", (request) => request.url() !== address && surprises.push(request.url()));
await page.goto(address);

const articles = page.locator("article");
assert.equal(await articles.count(), 5003);
assert.equal(await articles.first().locator("h2").textContent(), "Demo.GREETING", "failures come first");
assert.equal(await articles.first().locator("mark").textContent(), "n + 1");
assert.match(await articles.first().locator(".source").textContent(), /<\/pre><script>/, "text stays text");
assert.equal(await page.title(), "Bimorph report");

const leaves = page.locator("#d1");
await leaves.getByText("x", { exact: true }).last().hover();
assert.equal(await page.locator("#tip").textContent(), "a");
await leaves.locator("[data-type]").first().focus();
assert.equal(await page.locator("#tip").textContent(), "int -> a -> int");
await page.keyboard.press("Tab");
await page.keyboard.press("Tab");
await page.keyboard.press("Tab");
assert.equal(await page.locator("#tip").textContent(), "bool", "Tab reaches the condition");
assert.match(await leaves.locator(".rec").textContent(), /int -> a \* a -> int.*a := a \* a/);

await page.locator("#search").fill("many.d4999");
assert.equal(await page.locator("article:not([hidden]) h2").textContent(), "Many.D4999");
assert.equal(await page.locator("[data-for]:not([hidden]) [role=cell]").count(), 14);

const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const light = await background();
await page.emulateMedia({ colorScheme: "dark" });
assert.notEqual(await background(), light);

assert.deepEqual(surprises, []);
await browser.close();
console.log("all checks passed");
