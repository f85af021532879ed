/** Small configs whose outputs are huge, under a heap of 1 GB. */
const { runCapped } = require("./memory/run-capped.js");

test.each(["json", "yaml"])("%s past the longest string is refused", async (format) => {
  const { status, stderr, size } = await runCapped(`build config.js -o out.${format}`, () => ({
    "config.js": `
      let value = Array(1e6).fill(1);
      for (let depth = 0; depth < 490; depth++) value = { key: value };
      export default value;`,
  }));
  expect({ status, size }).toEqual({ status: 1, size: undefined });
  expect(stderr).toMatch("longer than the limit of 536,870,888 characters");
});

test("an object that needs a copy may be used millions of times", async () => {
  const result = await runCapped("build config.js -o out.yaml", () => ({
    "config.js": `
      import { decimal } from "tagwise/json";
      const item = { a: decimal("1.0"), b: undefined, c: 0 };
      export default Array(2570).fill(Array(2570).fill(item));`,
  }));
  expect(result).toEqual({
    status: 0,
    stderr: "",
    size: 2570 ** 2 * "  - a: 1.0\n    c: 0\n".length,
  });
});
