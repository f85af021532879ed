const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { project } = require("../../../test/project");

// What explain follows is tested in packages/config/test/trace.test.js, with no process.

test("the command says where code that it does not follow made a value", () => {
  const { out } = project({
    "c.jsx": "export default Object.assign(<a x={1} />, { x: 0 / 0 });",
  });
  expect(out("explain c.jsx x").split("\n")).toEqual([
    "x = NaN",
    "  computed by code, as part of (root), set at c.jsx:1:30",
    "  overrode 1 from c.jsx:1:33",
    "",
  ]);
});

test("build, explain and importConfig are functions of the package", () => {
  const { folder, env } = project({
    "c.jsx": "export default ({ n }) => <a n={n} />",
    "d.yaml": "x: 1",
  });
  const script = `
    import { TagwiseError, build, explain, importConfig } from ${JSON.stringify(join(__dirname, "../dist/index.cjs"))};
    const options = { props: { n: 3 } };
    console.log(JSON.stringify([
      await build("c.jsx", { ...options, format: "toml" }),
      await explain("c.jsx", ["n"], options),
      (await build("new.jsx", { text: (await importConfig("d.yaml")).code })).value,
      await build("c.jsx", { ...options, schema: { required: ["m"] } }).catch((error) => error instanceof TagwiseError),
    ]));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  const file = join(folder, "c.jsx");
  expect(JSON.parse(stdout)).toEqual([
    { text: "n = 3\n", value: { n: 3 }, format: "toml", warnings: [], inputs: [file] },
    {
      path: ["n"],
      value: 3,
      place: { file, line: 1, column: 30 },
      knownSteps: 1,
      components: [],
      overrode: [],
      warnings: [],
    },
    { x: 1 },
    true,
  ]);
});
