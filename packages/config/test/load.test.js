const { execFile } = require("node:child_process");
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { promisify } = require("node:util");
const { BIN, project } = require("../../../test/project");

const built = (files, entry = Object.keys(files)[0]) =>
  JSON.parse(project(files).out(["build", entry]));

test.each([
  ["a value", { "c.jsx": "export default <a x={1} />" }],
  ["a component", { "c.js": "export default ({ x = 1 }) => <a x={x} />" }],
  ["a promise", { "c.jsx": "export default Promise.resolve(<a x={1} />)" }],
  ["an async component", { "c.jsx": "export default async () => <a x={await 1} />" }],
  [
    "top-level await",
    {
      "c.jsx": "import x from './x'; export default <a x={x} />",
      "x.js": "export default await 1",
    },
  ],
  [
    "TypeScript",
    { "c.ts": "import type { T } from './none'; enum E { A = 1 }; export default <T>{ x: E.A }" },
  ],
  [
    "TSX, importing by the compiled name",
    {
      "c.tsx":
        "/** @jsxImportSource tagwise/json */ import { x } from './x.js'; export default <a x={x as number} />",
      "x.ts": "export const x: number = 1",
    },
  ],
  [
    "CommonJS",
    {
      "c.js": "const { x } = require('./lib'); module.exports = <a x={x} />",
      "lib/index.jsx": "export const x = 1",
    },
  ],
  [
    "an ESM project with a Babel config",
    {
      "c.js": "export default <a x={1} />",
      "package.json": '{"type":"module"}',
      "babel.config.js": "throw 1",
      ".babelrc": "{",
    },
  ],
  [
    "import() and import.meta",
    {
      "c.jsx":
        "const __dirname = import.meta.dirname; export default import(__dirname + '/x.js').then((m) => ({ ...m }))",
      "x.js": "export const x = 1",
    },
  ],
  [
    "a module that two import() calls wait for",
    {
      "c.jsx":
        "const [, b] = await Promise.all([import('./a'), import('./b')]); export default { x: b.x }",
      "a.js": "export * from './x'",
      "b.js": "export * from './x'",
      "x.js": "export const x = await new Promise((r) => setTimeout(r, 20, 1))",
    },
  ],
  [
    "files that import each other",
    {
      "c.jsx": "import { B } from './b'; export const one = 1; export default <B />",
      "b.jsx": "import { one } from './c'; export const B = () => <b x={one} />",
    },
  ],
  [
    "a config that leaves a timer running",
    { "c.jsx": "setInterval(() => {}, 1000); export default { x: 1 }" },
  ],
])("builds %s", (_name, files) => {
  expect(built(files)).toEqual({ x: 1 });
});

test("imports npm packages of every kind", () => {
  expect(
    built({
      "c.jsx": `import cjs, { named } from "cjs"; import compiled from "compiled"; import esm from "esm";
        import { Tag } from "ui/tag.jsx"; import { sep } from "node:path/posix";
        export default [cjs(), named, compiled, esm, <Tag />, sep];`,
      "node_modules/cjs/index.js": "module.exports = Object.assign(() => 1, { named: 2 })",
      "node_modules/compiled/index.js": "exports.__esModule = true; exports.default = 3",
      "node_modules/esm/package.json": '{"type":"module","exports":{"import":"./i.js"}}',
      "node_modules/esm/i.js": "export default await 4",
      "node_modules/ui/tag.jsx": "export const Tag = () => <tag x={5} />",
    }),
  ).toEqual([1, 2, 3, 4, { x: 5 }, "/"]);
});

test("imports data", () => {
  expect(
    built({
      "c.jsx": `import j, { a } from "./d.json" with { type: "json" }; import y from "./d.yaml";
        import t from "./d.toml"; import l from "./d.ljsx"; export default <c first={a}>{j}{y}{t}{l}</c>`,
      "d.json": '{ "a": 1, /* why */ "default": 2, }',
      "d.yaml": "b: [x]",
      "d.toml": "c = 2024-05-27",
      "d.ljsx": "<d>text</d>",
    }),
  ).toEqual({ first: 1, a: 1, default: 2, b: ["x"], c: "2024-05-27", d: "text" });
});

test("keeps keys in source order, key and __proto__ among them", () => {
  const source =
    'const p = { b: 1 }; export default <a z="1" key="2" {...p} __proto__="3" x:y="4" />';
  expect(JSON.stringify(built({ "c.jsx": source }))).toBe(
    '{"z":"1","key":"2","b":1,"__proto__":"3","x:y":"4"}',
  );
});

test("what a config logs goes to standard error, once", () => {
  const { run } = project({
    "c.jsx": 'console.log("a"); process.stdout.write("b"); export default ({ n }) => [+n]',
  });
  expect(run("build c.jsx --prop n=1")).toEqual({
    status: 0,
    stdout: "[\n  1\n]\n",
    stderr: "a\nb",
  });
  expect(run("build c.jsx --prop n=x").stderr).toMatch(
    /^a\nbc\.jsx:1:\d+: error: \[0\]: JSON cannot hold NaN/,
  );
});

test.each([
  [
    "a syntax error",
    { "c.jsx": "export default (\n  <a></b>\n)" },
    /^c\.jsx:2:6: error: Expected corresponding JSX closing tag[^]*> 2 \|/,
  ],
  [
    "a throw in an imported component",
    {
      "c.tsx": "import { B } from './b';\nexport default <B />",
      "b.tsx": "type T = 1;\n\nexport const B = (p: any) => p.a.b",
    },
    /^b\.tsx:3:34: error: TypeError[^]*> 3 \|[^]*from c\.tsx:2:16/,
  ],
  [
    "a thrown string",
    { "c.jsx": "\n  throw 'no';\nexport default 1" },
    /^c\.jsx:2:3: error: The config threw 'no'/,
  ],
  [
    "stray text",
    { "c.jsx": "export default <a>\n  <b x='1'>oops</b>\n</a>" },
    /^c\.jsx:2:3: error: <b> has the text "oops"/,
  ],
  [
    "a missing file",
    { "c.jsx": "\nimport './x'; export default 1" },
    /^c\.jsx:2:8: error: Cannot find "\.\/x"/,
  ],
  [
    "a missing package",
    { "c.jsx": "import 'left-pad'; export default 1" },
    /Cannot find "left-pad"\. Install/,
  ],
  [
    "a missing export",
    {
      "c.jsx": "import { replcas } from './v'; export default <a r={replcas} />",
      "v.js": "export const replicas = 1",
    },
    /^c\.jsx:1:10: .*no export named "replcas"\. Did you mean "replicas"/,
  ],
  [
    "a missing export used as a tag",
    {
      "c.jsx": "import * as k from './k'; export default <a x={k.optional}><k.Prot /></a>",
      "k.js": "export const Port = 1",
    },
    /^c\.jsx:1:60: .*no export named "Prot"\. Did you mean "Port"/,
  ],
  [
    "an export read too early",
    {
      "c.jsx": "import b from './b'; export const one = 1; export default b",
      "b.jsx": "import { one } from './c'; export default <b x={one} />",
    },
    /^b\.jsx:1:\d+: .*"one" is used before "\.\/c" has run/,
  ],
  [
    "broken data",
    { "c.jsx": "import d from './d.json'; export default d", "d.json": '{\n"a": }' },
    /^d\.json:2:6: error/,
  ],
  [
    "an unknown kind of file",
    { "c.jsx": "import t from './t.txt'; export default t", "t.txt": "1" },
    /Read it with node:fs/,
  ],
  [
    "a capitalised key",
    { "c.jsx": "export default <a><Date x='1' /></a>" },
    /^c\.jsx:1:19: .*\{\{ Date: … \}\}/,
  ],
  [
    "a List that is not imported",
    { "c.jsx": "export default <List />" },
    /import \{ List \} from "tagwise\/json"/,
  ],
  ["JSX in a .ts file", { "c.ts": "export default <a x='1' />" }, /name the file \.tsx/],
  ["a config of no known kind", { "c.txt": "export default 1" }, /must end in \.jsx/],
  ["no default export", { "c.jsx": "export const a = 1" }, /has no default export/],
  ["no export at all", { "c.jsx": "<a />" }, /has no default export/],
  [
    "a component that returns nothing",
    { "c.jsx": "export default () => { <a /> }" },
    /gives undefined/,
  ],
  [
    "a promise that never settles",
    { "c.jsx": "export default new Promise(() => {})" },
    /never settles/,
  ],
  [
    "a rejection that nobody awaits",
    { "c.jsx": "[1].forEach(async () => { throw new Error('late') }); export default 1" },
    /^c\.jsx:1:\d+: error: late/,
  ],
  [
    "process.exit",
    { "c.jsx": "process.exit(0); export default 1" },
    /^c\.jsx:1:9: error: A config cannot call process\.exit/,
  ],
  [
    "endless recursion",
    { "c.jsx": "const A = () => <A />; export default <A />" },
    /^c\.jsx:1:\d+: error: RangeError/,
  ],
  [
    "code nested past the parser",
    { "c.jsx": `export default ${"[".repeat(50_000)}` },
    /nested too deeply/,
  ],
  [
    "a legacy encoding",
    { "c.jsx": Buffer.from("\nexport default 'caf\xe9'", "latin1") },
    /Line 2 is not valid UTF-8/,
  ],
])("reports %s at the user's own line", (_name, files, message) => {
  expect(project(files).fails(["build", Object.keys(files)[0]])).toMatch(message);
});

test.each([
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
])("sources, data, props and schemas may have %s", (_name, save) => {
  const { out } = project({
    "c.jsx": save("import d from './d.yaml';\nexport default ({ p }) => [`é\n`, d, p]\n"),
    "d.yaml": save("|\n  é\n  b\n"),
    "p.json": save('{\n"p": "é"}\n'),
    "s.json": save('{\n"contains": {"const": "é"}}\n'),
  });
  expect(JSON.parse(out("build c.jsx --props p.json --schema s.json"))).toEqual([
    "é\n",
    "é\nb\n",
    "é",
  ]);
});

test("warns of source that gives another value than it seems to, on a warm run too", () => {
  const { run } = project({
    "c.jsx": `import { List } from "tagwise/json";
      export default (
        <a children="x"
           id={12345678901234567890}
           run="make
                make test">
          <debug>{false}</debug>
          <List name="l">{1} {2}</List>
          <fine exact={10000000000000000000} text={\`a
            b\`}>{[{ x: "y" }]}</fine>
        </a>
      );`,
  });
  const { status, stderr } = run("build c.jsx");
  expect([status, stderr.match(/\d+:\d+: warning: \w+ \w+/g)]).toEqual([
    0,
    [
      "3:12: warning: An attribute",
      "4:16: warning: JavaScript reads",
      "5:16: warning: JSX turns",
      "7:19: warning: A boolean",
      "8:29: warning: This space",
    ],
  ]);
  expect(run("build c.jsx").stderr).toBe(stderr);
});

test("warns, once for each place, of values that the runtime is unlikely to have been meant to give", () => {
  const { run } = project({
    "c.jsx": `import { List, Merge } from "tagwise/json";
      const Env = ({ name, ...rest }) => <env>{rest}</env>;
      const Text = ({ children }) => <text>{children}</text>;
      export default ({ tag, on = true }) => (
        <a>
          <ports>{[80]}</ports>
          <containers>{["a", "b"].map((name) => <container name={name} />)}</containers>
          <steps>{[{ run: "a" }, { run: "b" }]}</steps>
          <image>web:{tag}</image>
          <flag>--debug={on}</flag>
          <debug>{on}</debug>
          <Env A="1" /><Env A="2" />
          <Merge><base><spec n={1} /></base><spec n={2} /></Merge>
          <Text>these {"are"} fine{!on && "!"}</Text>
          {["x", "y"].map((key) => ({ [key]: 1 }))}
          <Merge><base n={1} /><prod n={2} /></Merge>
          <list>{tag}<List>{1}</List></list>
        </a>
      );`,
  });
  const { status, stderr } = run("build c.jsx");
  const lines = [...stderr.matchAll(/^c\.jsx:(\d+):\d+: warning/gm)].map(([, line]) =>
    Number(line),
  );
  expect([status, lines]).toEqual([0, [6, 7, 8, 9, 10, 11, 2, 13]]);
});

describe("the cache", () => {
  const REPORTS_BABEL = `import { createRequire } from "node:module";
    export default Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("@babel"))`;

  test("spares a warm run Babel, and a damaged entry is compiled again", () => {
    const { out, path } = project({ "c.jsx": REPORTS_BABEL });
    const loadsBabel = () =>
      JSON.parse(out("build c.jsx", { env: { TAGWISE_CACHE_DIR: path("cache") } }));
    expect([loadsBabel(), loadsBabel()]).toEqual([true, false]);
    const entry = path(`cache/${readdirSync(path("cache"))[0]}`);
    writeFileSync(entry, readFileSync(entry, "utf8").replace(".some(", ".map("));
    expect([loadsBabel(), loadsBabel()]).toEqual([true, false]);
  });

  test("may be unwritable", () => {
    const { out, path } = project({ "c.jsx": "export default 1" });
    expect(out("build c.jsx", { env: { TAGWISE_CACHE_DIR: path("c.jsx/cache") } })).toBe("1\n");
  });

  test("is safe for parallel runs", async () => {
    const { folder, path, read } = project({ "c.jsx": "export default <a x={2} />" });
    const options = { cwd: folder, env: { ...process.env, TAGWISE_CACHE_DIR: path("cache") } };
    await Promise.all(
      [1, 2, 3, 4].map(() =>
        promisify(execFile)(process.execPath, [BIN, "build", "c.jsx", "--write"], options),
      ),
    );
    expect(JSON.parse(read("c.json"))).toEqual({ x: 2 });
    expect(readdirSync(path("cache"))).toHaveLength(1);
  });
});
