const { spawnSync } = require("node:child_process");
const { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } = require("node:fs");
const { BIN, project } = require("../../../test/project");
const { projectInProcess } = require("../../../test/project-in-process");

const ONE = "export default <a x={1} />";
const ONE_AS_JSON = '{\n  "x": 1\n}\n';

describe("outputs", () => {
  test("take their format from --format, or else the extension", () => {
    const { out, read } = project({ "a.jsx": ONE, "ci.yaml.jsx": ONE, "b.toml.tsx": ONE });
    out("build a.jsx ci.yaml.jsx b.toml.tsx --write");
    out("build a.jsx -o new/folder/a.yml");
    out("build a.jsx -o a.conf --format toml");
    expect(["a.json", "ci.yaml", "b.toml", "new/folder/a.yml", "a.conf"].map(read)).toEqual([
      ONE_AS_JSON,
      "x: 1\n",
      "x = 1\n",
      "x: 1\n",
      "x = 1\n",
    ]);
    expect(out("build ci.yaml.jsx")).toBe("x: 1\n");
  });

  test("--multi writes documents, and checks each against the schema", async () => {
    const { out, fails, run } = projectInProcess({
      "a.jsx": "export default [{ x: 1 }, { x: 'two' }]",
      "one.jsx": ONE,
      "false.jsx": "export default <>{false && <a />}</>",
      "s.json": '{"properties": {"x": {"type": "number"}}}',
    });
    expect(await out("build a.jsx --multi")).toBe("x: 1\n---\nx: two\n");
    expect(await fails("build a.jsx --multi --schema s.json")).toMatch(
      /^a\.jsx:1:29: error: \[1\]\.x: /,
    );
    expect(await fails("build one.jsx --multi")).toMatch("need an array");
    expect((await run("build false.jsx --multi")).stderr).toMatch(
      "warning: [0]: This document is just false",
    );
  });

  test("are not touched when unchanged, or when the build fails, while other configs go on", async () => {
    const { out, fails, read, path, write, folder } = projectInProcess({
      "a.jsx": ONE,
      "b.jsx": ONE,
    });
    await out("build a.jsx --write");
    const { ino, mtimeMs } = statSync(path("a.json"));
    await out("build a.jsx --write");
    write({ "a.jsx": "export default [NaN]" });
    await fails("build a.jsx b.jsx --write");
    expect(statSync(path("a.json"))).toMatchObject({ ino, mtimeMs });
    expect(read("b.json")).toBe(ONE_AS_JSON);
    expect(readdirSync(folder)).toHaveLength(4);
  });

  test("an imported file of several documents comes back as it was, and an edited config is kept", async () => {
    const { out, fails, write, read } = projectInProcess({ "k.yaml": "kind: A\n---\nkind: B\n" });
    await out("import k.yaml -o k.yaml.jsx");
    await out("build k.yaml.jsx --check");
    write({ "k.yaml.jsx": ONE });
    expect(await fails("import k.yaml -o k.yaml.jsx")).toMatch("add --force");
    expect(read("k.yaml.jsx")).toBe(ONE);
    await out("import k.yaml -o k.yaml.jsx --force");
    await out("build k.yaml.jsx --check");
  });

  test("--check compares an output that another config imports", async () => {
    const { out } = projectInProcess({
      "a.jsx": ONE,
      "a.json": ONE_AS_JSON,
      "b.jsx": "export { x as default } from './a.json'",
      "b.json": "1\n",
    });
    expect(await out("build a.jsx b.jsx --check")).toBe("");
  });

  test("may be /dev/stdout, even where that is a file", () => {
    const { folder, env, read } = project({ "a.jsx": ONE });
    spawnSync(
      "sh",
      ["-c", `(echo 0; "${process.execPath}" "${BIN}" build a.jsx -o /dev/stdout) > log`],
      { cwd: folder, env },
    );
    expect(read("log")).toBe(`0\n${ONE_AS_JSON}`);
  });

  test("keep their mode and their links", async () => {
    const { out, read, path } = projectInProcess({ "a.jsx": ONE, "real.json": "old" });
    chmodSync(path("real.json"), 0o600);
    symlinkSync("real.json", path("a.json"));
    await out("build a.jsx --write");
    expect([read("real.json"), statSync(path("real.json")).mode & 0o777]).toEqual([
      ONE_AS_JSON,
      0o600,
    ]);
    expect(lstatSync(path("a.json")).isSymbolicLink()).toBe(true);
  });

  test.each([
    "build a.jsx -o link.json",
    "build d.jsx --write",
    "build d.json.jsx uses.jsx --write",
    "build p.jsx --props d.json -o d.json",
    "build a.jsx --schema d.json -o d.json",
    "import d.json -o link --force",
    "build failing.jsx d.json.jsx --write",
  ])("never replace an input: %s", async (command) => {
    const imports = "import d from './d.json'; export default [d]";
    const files = {
      "a.jsx": ONE,
      "d.json": "{}",
      "d.jsx": imports,
      "uses.jsx": imports,
      "failing.jsx": `import "./none"; ${imports}`,
      "d.json.jsx": ONE,
      "p.jsx": "export default () => 1",
    };
    const { fails, read, path } = projectInProcess(files);
    symlinkSync("a.jsx", path("link.json"));
    symlinkSync("d.json", path("link"));
    expect(await fails(command)).toMatch("is an input");
    expect([read("a.jsx"), read("d.json")]).toEqual([ONE, "{}"]);
  });

  test("one config's changes to a shared module do not reach the next", () => {
    const pushes = "import l from './l'; l.push(1); export default l.length";
    const { out, read } = project({
      "a.jsx": pushes,
      "b.jsx": pushes,
      "l.js": "export default []",
    });
    out("build a.jsx b.jsx --write");
    expect(read("b.json")).toBe("1\n");
  });

  test("--check writes nothing, and shows a diff", async () => {
    const { out, run, read, path } = projectInProcess({
      "a.jsx": ONE,
      "a.json": ONE_AS_JSON,
      "b.jsx": ONE,
      "old.yaml": "x: 0\n",
    });
    expect(await out("build a.jsx --check")).toBe("");
    expect(await run("build a.jsx --check -o old.yaml")).toEqual({
      status: 1,
      stdout: "--- old.yaml\n+++ old.yaml (built)\n@@ -1,1 +1,1 @@\n-x: 0\n+x: 1\n",
      stderr: expect.stringContaining("old.yaml: error: This output is stale"),
    });
    expect(await run("build b.jsx --check --write")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("missing"),
    });
    expect([read("old.yaml"), existsSync(path("b.json"))]).toEqual(["x: 0\n", false]);
  });
});

describe("props", () => {
  const files = {
    "c.jsx": "export default (props) => ({ ...props })",
    "p.yaml": "env: dev\nzone: a",
    "v.jsx": ONE,
  };

  test("come from flags and files, and a flag wins", async () => {
    const text = await projectInProcess(files).out(
      "build c.jsx --prop env=a=b --prop n=3 --props p.yaml --prop-json id=9007199254740993 --format yaml",
    );
    expect(text).toBe('env: a=b\nzone: a\n"n": "3"\nid: 9007199254740993\n');
  });

  test("are never ignored in silence", async () => {
    const { fails, run } = projectInProcess({
      ...files,
      "e.jsx": "export default ({ env = 'dev' }) => env",
    });
    expect(await fails("build v.jsx --prop a=1")).toMatch("not a component");
    expect(await fails("build c.jsx --prop children=1")).toMatch('cannot be called "children"');
    expect((await run("build e.jsx --prop evn=prod")).stderr).toMatch('never reads the prop "evn"');
  });
});

test("- is standard input", () => {
  const { out } = project({ "v.json": "1", "c.jsx": "export default ({ x }) => x" });
  expect(out("build -", { input: "import x from './v.json'; export default <a x={x} />" })).toBe(
    ONE_AS_JSON,
  );
  expect(out("build c.jsx --props -", { input: "x: 2" })).toBe("2\n");
  expect(out("build -", { input: out("import -", { input: "x: 1" }) })).toBe(ONE_AS_JSON);
});

test("a fault shows its path, the JSX that set it and the components that led there", () => {
  const { fails } = project({
    "c.jsx": `import { Spec } from "./spec";\nexport const schema = "./s/s.json";\nexport default <a><Spec /></a>;`,
    "spec.jsx": `export const Spec = () => (\n  <spec\n    replicas="3"\n  />\n);`,
    "s/s.json": '{"properties": {"spec": {"properties": {"replicas": {"type": "integer"}}}}}',
  });
  expect(fails("build c.jsx")).toMatch(
    /^spec\.jsx:3:5: error: spec\.replicas: .*\n.*\n> 3 \| {5}replicas="3"\n[^]*from Spec \(c\.jsx:3:19\)/,
  );
});

describe("Literal JSX", () => {
  test.each(["UPPER.LJSX", "link.ljsx", "imports.jsx"])("runs no code through %s", (file) => {
    const code = 'export default <a x={console.log("R" + "AN")} />';
    const { fails, path } = project({
      "UPPER.LJSX": code,
      "code.jsx": code,
      "imports.jsx": "export { default } from './link.ljsx'",
    });
    symlinkSync("code.jsx", path("link.ljsx"));
    expect(fails(["build", file])).not.toMatch("RAN");
  });
});

test.each([
  ["", "Name a command"],
  ["biuld", 'Did you mean "tagwise build"'],
  ["build", "Name a config"],
  ["build a.jsx --wrte", "Did you mean --write"],
  ["build a.jsx -o --write", "-o needs a value"],
  ["build a.jsx b.jsx", "need --write"],
  ["build a.jsx a.tsx --write", "would both write a.json"],
  ["build a.jsx -o b.jsx", "the name of a config"],
  ["import a.yaml -o a.ts", "cannot hold JSX"],
  ["build a.jsx --format xml", "one of json, yaml, toml"],
  ["build a.jsx --multi -o a.json", "--multi is for YAML"],
  ["build a.jsx --prop env", "name=value"],
  ["build a.jsx --prop-json env=prod", "use --prop"],
  ["build a.jsx --out-dir out", "goes with --write or --check"],
  ["build a.jsx --yaml-reader pyyaml --yaml-version 1.1", "Give one"],
  ["explain a.jsx", "a config and a path"],
  ["explain a.jsx x --line 1", "only one of"],
  ["explain a.jsx --line 0", "a number from 1"],
  ["explain a.jsx --html a.jsx", "End the name in .html"],
])("wrong usage exits 2: %s", async (command, message) => {
  expect(await projectInProcess().fails(command, 2)).toMatch(message);
});

test("--help has examples, and --version is the package's", () => {
  const { out } = project();
  for (const command of ["", "build", "explain", "import"])
    expect(out(`${command} --help`)).toMatch("Examples:");
  expect(out("--version")).toBe(`${require("../../../package.json").version}\n`);
});

test("a closed pipe ends it quietly", () => {
  const { folder, env } = project({ "c.jsx": "export default Array(200000).fill(1)" });
  const script = `("${process.execPath}" "${BIN}" build c.jsx; echo "exit $?" >&2) | head -1`;
  expect(spawnSync("sh", ["-c", script], { cwd: folder, env, encoding: "utf8" })).toMatchObject({
    stdout: "[\n",
    stderr: "exit 0\n",
  });
});
