const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { project } = require("../../../test/project");

const IMPORTS = 'import { List, Merge } from "tagwise/json";';

/** Explains `path` in a config whose line 1 is `IMPORTS`, with the config's name left out of places. */
function explain(lines, path, files = {}) {
  const { out } = project({ "c.jsx": [IMPORTS, ...lines].join("\n"), ...files });
  return out(["explain", "c.jsx", path]).replaceAll("c.jsx:", "").trimEnd().split(/\n */);
}

test("follows attributes, spreads, children and components, latest override first", () => {
  const lines = [
    "const defaults = { n: 1 };",
    "const Spec = ({ children }) => <spec {...defaults} n={2}>{children}</spec>;",
    "const App = () => <app><Spec><n>{3}</n>{{ n: 4 }}</Spec></app>;",
    "export default App;",
  ];
  expect(explain(lines, "spec.n")).toEqual([
    "spec.n = 4",
    "set at 4:43",
    "in <App> at 5:1",
    "overrode 3 from 4:30",
    "in <App> at 5:1",
    "overrode 2 from 3:52",
    "in <Spec> at 4:24",
    "in <App> at 5:1",
    "overrode 1 from 2:20",
  ]);
});

test("follows the rest of a component's props to the attribute", () => {
  const lines = [
    "const Job = ({ children, ...rest }) => <job {...rest} n={1} />;",
    "export default <Job m={1} n={1} />",
  ];
  expect(explain(lines, "m")).toEqual(["m = 1", "set at 3:21"]);
  expect(explain(lines, "n").slice(0, 2)).toEqual(["n = 1", "set at 2:55"]);
});

test("finds the value inside an object that was replaced whole", () => {
  expect(
    explain(
      ["export default <a>", "<b x={1} y={0} />", "<b y={0} />", "<b x={2} />", "</a>"],
      "/b/x",
    ),
  ).toEqual(["b.x = 2", "set at 5:4", "overrode 1 from 3:4"]);
});

test("follows Merge through imported data", () => {
  const lines = [
    "import base from './b.yaml'; import site from './s.ljsx';",
    "export default <Merge>{base}{site}",
    "{{ a: { 'x.y': 3 } }}</Merge>",
  ];
  const files = {
    "b.yaml": "a:\n  x.y: 1\n  keep: [p, q]",
    "s.ljsx": '<s>\n<a>{{"x.y": 2}}</a></s>',
  };
  expect(explain(lines, 'a["x.y"]', files)).toEqual([
    'a["x.y"] = 3',
    "set at 4:9",
    "overrode 2 from s.ljsx:2:6",
    "overrode 1 from b.yaml:2:3",
  ]);
  expect(explain(lines, "a.keep[1]", files)).toEqual(['a.keep[1] = "q"', "set at b.yaml:3:13"]);
});

test("follows List past what it leaves out, and through a component's children", () => {
  const lines = [
    "const L = ({ children }) => <List name='l'>{children}</List>;",
    "export default <a><L>{false}{'x'}",
    "<>{null}{'x'}</></L></a>",
  ];
  expect(explain(lines, "l[1]")).toEqual(['l[1] = "x"', "set at 4:10"]);
});

test("follows assignments, and does not guess where other code changed a value", () => {
  const lines = [
    "const a = <a x={1} y={1} />;",
    "a.x = 2; Object.assign(a, { y: 2 });",
    "export default a",
  ];
  expect(explain(lines, "x")).toEqual(["x = 2", "set at 3:1", "overrode 1 from 2:14"]);
  expect(explain(lines, "y")).toEqual([
    "y = 2",
    "computed by code, as part of (root), set at 2:11",
    "overrode 1 from 2:20",
  ]);
});

test("explains a value that JSON cannot hold", () => {
  expect(explain(["export default <a x={0 / 0} />"], "x")).toEqual(["x = NaN", "set at 2:19"]);
});

test("a missing path lists the nearest keys", () => {
  const { fails } = project({ "c.jsx": "export default { spec: { replicas: 1, ports: [80] } }" });
  expect(fails("explain c.jsx spec.replcas")).toMatch(
    'spec has no key "replcas". Nearest: spec.replicas.',
  );
  expect(fails("explain c.jsx spec.zzz")).toMatch("Nearest: spec.replicas, spec.ports.");
  expect(fails("explain c.jsx spec.ports[1]")).toMatch("the items [0] to [0]");
  expect(fails("explain c.jsx spec..x")).toMatch("is not a path");
});

test("tracing changes no result", () => {
  const { out } = project({
    "c.jsx": `${IMPORTS}
      let n = 0;
      const counted = { get next() { return ++n; } };
      const parent = { hi: () => "hi" };
      const named = { F: () => {}, G: class {}, m() { return this.k; }, k: 7 };
      const moving = { v: 1 };
      const Echo = (props) => props;
      export default (
        <a first={counted.next} {...counted} names={[named.F.name, named.G.name, named.m()]}
           inherits={{ __proto__: parent, m() { return super.hi(); } }.m()}
           order={{ ...moving, w: (moving.v = 2), [await "k"]: n++, ...null, ..."ab" }}
           items={[...new Set([1, 2]), [3], ...[[4]]]} holes={[, 1].length}>
          {counted}<last>{n}</last>
          <Merge><m x={{ y: 1 }} />{{ x: { z: [n] } }}</Merge>
          <List name="l"><List>{1}</List><Echo p={1}>a{[2]}</Echo></List>
        </a>
      );`,
  });
  expect(out("explain c.jsx .")).toContain(`(root) = ${out("build c.jsx")}`);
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
