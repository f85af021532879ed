const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { diagrams, diagramsFolder } = require("../scripts/diagrams");

const read = (name) => readFileSync(join(diagramsFolder, name), "utf8");

test("the diagrams are current (npm run diagrams -w packages/literal-jsx)", () => {
  const saved = readdirSync(diagramsFolder).map((name) => [name, read(name)]);
  expect(Object.fromEntries(saved)).toEqual(diagrams());
});

test("the format's page shows every diagram", () => {
  const shown = read("../literal-format.md").match(/(?<=\(diagrams\/)[^)]+/g);
  expect(shown).toEqual(Object.keys(diagrams()));
});
