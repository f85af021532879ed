const { copyFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { buildSync } = require("esbuild");
const { describeInChromium } = require("../../packages/dom/test/chromium");
const { scratchFolder } = require("../../test/scratch-folder");

describeInChromium("the example page in Chromium", (tab) => {
  const folder = scratchFolder();
  beforeAll(() => {
    buildSync({
      entryPoints: [join(__dirname, "app.jsx")],
      bundle: true,
      outdir: join(folder, "dist"),
    });
    copyFileSync(join(__dirname, "index.html"), join(folder, "index.html"));
  });
  beforeEach(() => tab.page.goto(pathToFileURL(join(folder, "index.html")).href));

  test("typing keeps the caret, the count, the scroll position and jQuery's work", async () => {
    const { page } = tab;
    await page.click(".counter");
    await page.keyboard.press("Enter");
    await page.click(".notes button");
    await page.click(".notes li");
    await page.$eval(".list", (list) => (list.scrollTop = 300));

    await page.click("#name");
    await page.keyboard.type("wd");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("orl");

    expect(await page.textContent(".greeting")).toBe("Hello, world!");
    expect(await page.textContent(".list li")).toBe("Row 1 world");
    expect(await page.$eval(".list", (list) => list.scrollTop)).toBe(300);
    await page.click(".counter");
    expect(await page.textContent(".counter")).toBe("Count: 3");
    await page.click(".notes button");
    expect(await page.innerHTML(".notes ol")).toBe(
      '<li class="starred">A note</li><li>A note</li>',
    );
  });

  test("an input method composes through the renders that it causes", async () => {
    const { page } = tab;
    const session = await page.context().newCDPSession(page);
    await page.click("#name");
    for (const text of ["せ", "せか", "せかい"]) {
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      await session.send("Input.imeSetComposition", { text, ...caret });
      expect(await page.textContent(".greeting")).toBe(`Hello, ${text}!`);
    }
    await session.send("Input.insertText", { text: "世界" });
    expect(await page.inputValue("#name")).toBe("世界");
  });
});
