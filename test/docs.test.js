/**
 * Runs the manual. A fenced block marked `file=name` is written to the page's
 * folder; each `$ command` of a `console` block runs there, and must print what
 * the block shows.
 */
const { spawnSync } = require("node:child_process");
const { mkdirSync, readFileSync, readdirSync, symlinkSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { scratchFolder, writeFiles } = require("./scratch-folder");

const root = join(__dirname, "..");
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => [page, fencedBlocks(readFileSync(join(root, page), "utf8"))])
  .filter(([, blocks]) => blocks.some(({ info }) => info === "console"));

function fencedBlocks(markdown) {
  const matches = markdown.matchAll(/^(`{3,})(.*)\n([^]*?)^\1$/gm);
  return [...matches].map(([, , info, body]) => ({ info, body }));
}

/** Inside the checkout, so that React, Babel and the other development packages resolve. */
function projectWithTagwise() {
  const folder = scratchFolder({ "package.json": "{}" }, join(root, ".scratch"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/tagwise"));
  symlinkSync(join(root, "packages/cli/dist/bin.cjs"), join(folder, "node_modules/.bin/tagwise"));
  return folder;
}

function run(command, cwd) {
  const bins = [cwd, root].map((folder) => join(folder, "node_modules/.bin"));
  const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
  delete env.NODE_ENV;
  const script = `exec 2>&1; ${command.replaceAll("npx ", "")}`;
  return spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" }).stdout;
}

test.each(pages)("%s prints what it shows", (_page, blocks) => {
  const folder = projectWithTagwise();
  for (const { info, body } of blocks) {
    const file = info.match(/\bfile=(\S+)/)?.[1];
    if (file) writeFiles(folder, { [file]: body });
    if (info !== "console") continue;
    for (const step of body.split(/^\$ /m).slice(1)) {
      const [command] = step.split("\n", 1);
      expect(`${command}\n${run(command, folder)}`.trimEnd()).toBe(step.trimEnd());
    }
  }
});
