const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const NOT_FOUND = "Chromium was not found: put it on PATH, or set CHROMIUM_PATH.";

function findChromium() {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  if (CHROMIUM_PATH) return existsSync(CHROMIUM_PATH) ? CHROMIUM_PATH : undefined;
  const folders = PATH.split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NOT_FOUND);
  return require("playwright-core").chromium.launch({ executablePath, args: OFFLINE });
}

/**
 * Jest's `describe`, with a new page for each test. A page costs much more than most tests, so
 * those that clear it themselves can ask to share one. Skips without a browser, except in CI.
 */
function describeInChromium(name, defineTests, { sharesPage = false } = {}) {
  const skips = !findChromium() && process.env.CI !== "true";
  if (skips) process.stderr.write(`Skipped "${name}". ${NOT_FOUND}\n`);
  (skips ? describe.skip : describe)(name, () => {
    let browser, context;
    const errors = [];
    const tab = {};
    beforeAll(async () => {
      browser = await launchChromium();
      context = await browser.newContext();
      // An empty tab keeps the window open: a new window costs Chromium far more than a new tab.
      if (!sharesPage) await context.newPage();
    });
    afterAll(() => browser?.close());
    (sharesPage ? beforeAll : beforeEach)(async () => {
      tab.page = await context.newPage();
      tab.page.setDefaultTimeout(20_000);
      tab.page.on("pageerror", (error) => errors.push(error.stack));
    });
    afterEach(async () => {
      if (!sharesPage) await tab.page.close();
      expect(errors.splice(0)).toEqual([]);
    });
    defineTests(tab);
  });
}

module.exports = { describeInChromium, launchChromium };
