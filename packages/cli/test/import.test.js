const { existsSync } = require("node:fs");
const { project } = require("../../../test/project.js");
const { projectInProcess } = require("../../../test/project-in-process");

test("--write puts a checked config beside each file that it can, and those build back", () => {
  const files = { "k/a.yaml": "# top\non: yes\n", ".toolrc": "[a]\nb = 1 # why\n" };
  const { run, out, read, path } = project({
    ...files,
    "b.json5": "{a: 1}",
    "broken.yaml": "a: [",
    "nan.json5": "{a: NaN}",
    "edited.json": "{}",
    "edited.json.jsx": "// mine",
  });
  const { status, stdout, stderr } = run(
    "import --write k/a.yaml broken.yaml nan.json5 edited.json edited.json.jsx .toolrc b.json5",
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^broken.yaml:\d+:\d+: error/m);
  expect(stderr).toMatch(/^nan.json5: error: Its config would not build.*NaN/m);
  expect(stderr).toMatch(/^edited.json.jsx: error: This is code/m);
  expect(stderr).toMatch(/^edited.json.jsx: error: .*--force/m);
  expect(stderr.match(/^Wrote .*/gm)).toEqual([
    "Wrote k/a.yaml.jsx, which builds to the same text.",
    "Wrote .toolrc.jsx, which builds to the same text.",
    "Wrote b.json5.jsx, which builds to the same data, in other text.",
  ]);
  expect(["broken.yaml.jsx", "nan.json5.jsx"].map(path).filter(existsSync)).toEqual([]);
  expect([read("edited.json.jsx"), read("b.json5")]).toEqual(["// mine", "{a: 1}"]);

  out("build --strict --write k/a.yaml.jsx .toolrc.jsx b.json5.jsx");
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  expect(read("b.json5")).toBe('{\n  "a": 1\n}\n');
});

test.each(["--write a.json twice.json", "twice.json -o a.json.jsx"])(
  "--strict writes nothing at a warning, with %s",
  async (args) => {
    const { fails, path } = projectInProcess({ "a.json": "{}", "twice.json": '{"a": 1, "a": 2}' });
    expect(await fails(`import --strict ${args}`)).toMatch(/repeats[^]*--strict stops/);
    expect(existsSync(path("a.json.jsx"))).toBe(false);
  },
);

test("--yaml-reader settles what readers differ on", async () => {
  const { out } = projectInProcess({ "a.yaml": "debug: yes\n" });
  expect(await out("import a.yaml --yaml-reader pyyaml")).toBe(
    "export default <config debug={true} />;\n",
  );
});

test.each([
  ["a.yaml b.yaml", "add --write"],
  ["--write a.yaml -o a.jsx", "takes no -o"],
  ["--write -", "For stdin, use -o"],
])("import %s is a usage error", async (args, message) => {
  expect(await projectInProcess({}).fails(`import ${args}`, 2)).toMatch(message);
});
