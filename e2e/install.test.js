const { existsSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { buildSync } = require("esbuild");
const manifest = require("../package.json");
const { scratchFolder } = require("../test/scratch-folder");
const { root, shell, tarballOf } = require("./shell");

// `./data-files` is only ambient declarations.
const entries = Object.keys(manifest.exports)
  .filter((entry) => entry !== "./package.json" && entry !== "./data-files")
  .map((entry) => `tagwise${entry.slice(1)}`);
const importAll = (names) =>
  names.map((name, index) => `export * as m${index} from "${name}";`).join("\n");

const FILES = {
  "package.json": "{}",
  ".babelrc": '{ "presets": ["tagwise/preset"] }',
  "config.jsx": "export default <pod name='web'><limits cpu={2} /></pod>;",
  "data.yaml": "on: [push]\n",
  "schema.json": '{ "required": ["on"] }',
  "load.mjs": `import { createRequire } from "node:module";
    for (const name of ${JSON.stringify(entries)}) {
      const loaded = [await import(name), createRequire(import.meta.url)(name)];
      const offers = (exports) => typeof exports === "function" || Object.keys(exports).length > 0;
      if (loaded.every(offers) || name === "tagwise/register") console.log(name);
    }`,
  "types.mts": importAll(entries),
  "types.cts": entries.map((name, index) => `import m${index} = require("${name}");`).join("\n"),
};

describe.each([
  ["the tarball", tarballOf()],
  // This installs the last commit, not the working tree.
  ["a git URL", `git+${pathToFileURL(root)}`],
])("installed from %s", (_name, spec) => {
  const folder = scratchFolder(FILES);
  const pod = { name: "web", limits: { cpu: 2 } };
  beforeAll(() => void shell(`npm install "${spec}"`, folder));

  test("it needs no @tagwise package", () => {
    expect(existsSync(join(folder, "node_modules/@tagwise"))).toBe(false);
  });

  test("the command builds, imports, validates, checks and explains", () => {
    const tagwise = (args) => shell(`npx --no tagwise ${args}`, folder);
    expect(JSON.parse(tagwise("build config.jsx"))).toEqual(pod);
    tagwise("import data.yaml -o data.toml.jsx");
    expect(tagwise("build data.toml.jsx --schema schema.json")).toBe('on = ["push"]\n');
    expect(() => tagwise("build config.jsx --check")).toThrow("+++ config.json");
    expect(tagwise("explain config.jsx limits.cpu")).toMatch("config.jsx:1:40");
  });

  test("a one-line .babelrc compiles a config", () => {
    const compile = `require("fs").writeFileSync("out.mjs", require("@babel/core").transformFileSync("config.jsx").code)`;
    const printed = shell(
      `node -e '${compile}; import("./out.mjs").then((m) => console.log(JSON.stringify(m.default)))'`,
      folder,
    );
    expect(JSON.parse(printed)).toEqual(pod);
  });

  test("every entry point loads with import and with require", () => {
    expect(shell("node load.mjs", folder).trim().split("\n")).toEqual(entries);
  });

  test("every entry point has types that need nothing else installed", () => {
    const tsc = join(root, "node_modules/.bin/tsc");
    expect(shell(`"${tsc}" --noEmit --strict --module nodenext types.mts types.cts`, folder)).toBe(
      "",
    );
  });

  test.each([
    ["json", /\/(json-jsx|prop-types|react-is|object-assign)\//],
    ["dom", /\/dom\//],
    ["literal", /\/literal-jsx\//],
    ["markers", /\/markers\.mjs$/],
    ["context", /\/context-pragma\//],
  ])("tagwise/%s bundles for a browser with nothing of Babel or the command", (name, own) => {
    const stdin = { contents: `export * from "tagwise/${name}"`, resolveDir: folder };
    const { inputs } = buildSync({
      stdin,
      bundle: true,
      platform: "browser",
      write: false,
      metafile: true,
    }).metafile;
    expect(Object.keys(inputs).filter((file) => !own.test(file))).toEqual(["<stdin>"]);
  });
});
