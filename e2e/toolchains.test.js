/** Runs each section of docs/toolchains.md, after the page's opening, in a folder of its own. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runMarkdown } = require("../test/run-markdown");
const { scratchFolder } = require("../test/scratch-folder");
const { root, shell, tarballOf } = require("./shell");

const [opening, ...sections] = readFileSync(join(root, "docs/toolchains.md"), "utf8").split(
  /^## /m,
);
const titled = sections.map((section) => [section.split("\n", 1)[0], section]);

describe.each([
  ["toolchains", titled],
  ["babel8", titled.filter(([title]) => title.startsWith("Babel"))],
])("in a copy of e2e/%s", (template, cases) => {
  const manifests = ["package.json", "package-lock.json"].map((name) => [
    name,
    readFileSync(join(__dirname, template, name)),
  ]);
  const project = scratchFolder(Object.fromEntries(manifests));
  beforeAll(() => void shell(`npm ci && npm install "${tarballOf()}"`, project));

  test.each(cases)("%s", (_title, section) => {
    runMarkdown(opening + section, scratchFolder({ "package.json": "{}" }, project), [project]);
  });
});
