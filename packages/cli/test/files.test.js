const { existsSync, mkdirSync, readdirSync, symlinkSync } = require("node:fs");
const { build } = require("..");
const { projectInProcess } = require("../../../test/project-in-process");

// What Files mean is in fixtures/config. These are the parts that touch the disk and the flags.

const filesAt = (...paths) => `import { File } from "tagwise/json";
export default ${JSON.stringify(paths)}.map((path, n) => <File path={path}><a id={n} /></File>);`;

test("--write and --check cover every File, beside the config or in --out-dir", async () => {
  const { out, run, read, write } = projectInProcess({
    "app/c.jsx": filesAt("k8s/dev.yaml", "prod.toml"),
    "app/plain.yaml.jsx": "export default [1]",
  });
  await out("build app/c.jsx --write");
  await out("build app/c.jsx app/plain.yaml.jsx --write --out-dir out");
  const names = ["app/k8s/dev.yaml", "app/prod.toml", "out/k8s/dev.yaml", "out/plain.yaml"];
  expect(names.map(read)).toEqual(["id: 0\n", "id = 1\n", "id: 0\n", "- 1\n"]);

  write({ "out/k8s/dev.yaml": "", "out/prod.toml": "" });
  expect(await out("build app/c.jsx --check")).toBe("");
  const { status, stderr } = await run("build app/c.jsx --check --out-dir out");
  expect([status, stderr.match(/^\S+(?=: error: This output is stale)/gm)]).toEqual([
    1,
    ["out/k8s/dev.yaml", "out/prod.toml"],
  ]);
});

test("several Files need --write or --check, and one may be printed or sent elsewhere", async () => {
  const { out, fails, read } = projectInProcess({
    "two.jsx": filesAt("a.yaml", "b.yaml"),
    "one.jsx": filesAt("a.yaml"),
  });
  expect(await fails("build two.jsx", 2)).toMatch(
    "needs --write or --check, without -o:\n  a.yaml\n  b.yaml\n",
  );
  expect(await out("build one.jsx")).toBe("id: 0\n");
  await out("build one.jsx -o other.toml");
  expect(read("other.toml")).toBe("id = 0\n");
  expect(await fails("build one.jsx --write --format json", 2)).toMatch("a.yaml would hold JSON");
});

test.each([
  ["a link to a folder outside", "out/b.yaml", "leaves the output folder"],
  ["a link to a missing file outside", "dangling.yaml", "leaves the output folder"],
  ["a link to another File", "twin.yaml", "two Files of app/c.jsx"],
  ["a folder", "folder.yaml", "it is a folder"],
  ["below a file", "data.yaml/b.yaml", "is a file, not a folder"],
  ["an input", "data.yaml", "is an input"],
])("nothing is written when the last path is %s", async (_kind, last, message) => {
  const { fails, path } = projectInProcess({
    "app/c.jsx": `import "./data.yaml"; ${filesAt("a.yaml", last)}`,
    "app/data.yaml": "x: 1",
  });
  for (const folder of ["outside", "app/folder.yaml"]) mkdirSync(path(folder));
  symlinkSync("../outside", path("app/out"));
  symlinkSync("../outside/new.yaml", path("app/dangling.yaml"));
  symlinkSync("a.yaml", path("app/twin.yaml"));
  expect(await fails("build app/c.jsx --write")).toMatch(message);
  expect([existsSync(path("app/a.yaml")), readdirSync(path("outside"))]).toEqual([false, []]);
});

test("two configs may not write one file", async () => {
  const { fails, path } = projectInProcess({
    "c.jsx": filesAt("d.json"),
    "d.jsx": "export default 1",
  });
  expect(await fails("build c.jsx d.jsx --write")).toMatch("c.jsx and d.jsx would both write this");
  expect(existsSync(path("d.json"))).toBe(false);
});

test("build() lists the files, and does not pass one of several off as the result", async () => {
  const result = await build("c.jsx", { text: filesAt("a.yaml", "b.toml") });
  expect(result.files).toEqual([
    { path: "a.yaml", format: "yaml", text: "id: 0\n", value: { id: 0 } },
    { path: "b.toml", format: "toml", text: "id = 1\n", value: { id: 1 } },
  ]);
  expect(() => result.text).toThrow('Read its "files"');
  expect(await build("c.jsx", { text: filesAt("a.yaml") })).toMatchObject({ text: "id: 0\n" });
});
