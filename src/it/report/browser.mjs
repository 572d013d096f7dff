// What the checks of the report and of the playground share.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { chromium, firefox } from "playwright-core";

/** The first argument of each script names the browser. */
export const isFirefox = process.argv[2] === "firefox";

const launch = () =>
  isFirefox
    ? firefox.launch({
        channel: "moz-firefox", // a stock Firefox, driven through WebDriver BiDi
        executablePath: process.env.BIMORPH_FIREFOX,
        // The driver is not told of a page that comes back from the cache.
        firefoxUserPrefs: { "dom.events.testing.asyncClipboard": true, "browser.sessionhistory.max_total_viewers": 0 },
      })
    : chromium.launch({
        executablePath: process.env.BIMORPH_CHROMIUM,
        chromiumSandbox: process.getuid() !== 0, // Chromium has no sandbox for root
      });

/** Opens a file, runs the checks, and fails if the page threw or asked for anything but files. */
export async function checking(file, checks) {
  const browser = await launch();
  try {
    const page = await browser.newPage(isFirefox ? {} : { permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(120_000); // other tests share the cores
    const address = pathToFileURL(file).href;
    const surprises = [];
    page.on("pageerror", (error) => surprises.push(error));
    page.on("request", (request) => !/^(file|blob|data):/.test(request.url()) && surprises.push(request.url()));
    await page.goto(address);
    await checks(page, address);

    // Firefox cannot be told to prefer dark colours.
    if (!isFirefox) {
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const light = await background();
      await page.emulateMedia({ colorScheme: "dark" });
      assert.notEqual(await background(), light);
    }
    assert.deepEqual(surprises, []);
    console.log("all checks passed");
  } finally {
    await browser.close();
  }
}

/** At a phone's width, nothing that the selector finds sticks out of the window or scrolls sideways. */
export async function fitsAPhone(page, selector) {
  await page.setViewportSize({ width: 390, height: 800 });
  const found = page.locator(selector);
  assert.ok((await found.count()) > 0, selector);
  const tooWide = await found.evaluateAll((all) =>
    all.filter((each) => each.getBoundingClientRect().right > innerWidth || each.scrollWidth > each.clientWidth + 1).map((each) => each.outerHTML.slice(0, 80)),
  );
  assert.deepEqual(tooWide, []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
}
