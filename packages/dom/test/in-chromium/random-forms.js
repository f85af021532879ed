const { join } = require("node:path");
const { buildSync } = require("esbuild");
const fc = require("fast-check");
const { scenario } = require("./random-forms/scenario");

module.exports = (tab) => {
  test("any form has the values, selections and focus that React's uncontrolled fields have", async () => {
    const { outputFiles } = buildSync({
      entryPoints: [join(__dirname, "random-forms/play.js")],
      define: { "process.env.NODE_ENV": '"production"' },
      bundle: true,
      write: false,
    });
    await tab.page.addScriptTag({ content: outputFiles[0].text });

    await fc.assert(
      fc.asyncProperty(scenario, async (drawn) => {
        const json = JSON.stringify(drawn);
        const seen = await tab.page.evaluate((json) => window.playBoth(json), json);
        const { ours, react } = JSON.parse(seen);
        expect(ours).toEqual(react);
      }),
      { numRuns: Number(process.env.RUNS ?? 60) },
    );
  });
};
