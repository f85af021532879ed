const babel = require("@babel/core");
const fc = require("fast-check");
const pragmatic = require("@tagwise/babel-plugin-jsx-pragmatic");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");
const { runCompiled } = require("../../../fixtures/run-compiled.js");

const PRAGMAS = { pragma: "h", pragmaFrag: "Frag" };
const OURS = [
  pragmatic,
  {
    imports: [
      { module: "stub-a", import: "h", export: "h" },
      { module: "stub-a", import: "Frag", export: "Fragment" },
    ],
  },
];
const TYPESCRIPT = ["@babel/plugin-transform-typescript", { isTSX: true }];
const COMMONJS = "@babel/plugin-transform-modules-commonjs";

const compile = (source, config) =>
  babel.transformSync(source, { configFile: false, filename: "file.tsx", ...config }).code;

const SOURCE = `
  import "stub-polyfill";
  import type { Frag } from "stub-types";
  export const h: number = 1;
  const box = ({ h }: { h: number }): Frag => <><b h={h} /></>;
  console.log(box({ h: h + 1 }));
  type Last = 1;`;
const LOGGED = 'loaded stub-polyfill\nloaded stub-a\na.h(a.Fragment, null, a.h("b", {h: 2}))';

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

test.each([
  ["Babel's", "@babel/plugin-transform-react-jsx"],
  ["our", flexible],
])("works in every order with %s JSX transform, as plugins or in presets", (_whose, transform) => {
  for (const order of permutations([OURS, [transform, PRAGMAS], TYPESCRIPT, COMMONJS])) {
    for (const split of [0, 2, 4]) {
      const presets = order.slice(split).map((plugin) => ({ plugins: [plugin] }));
      const code = compile(SOURCE, { plugins: order.slice(0, split), presets });
      expect(runCompiled(code)).toBe(LOGGED);
    }
  }
});

test("works under babel-jest with the usual presets", () => {
  const transformer = require("babel-jest").createTransformer({
    configFile: false,
    plugins: [OURS],
    presets: [
      ["@babel/preset-env", { targets: "ie 11" }],
      ["@babel/preset-react", PRAGMAS],
      "@babel/preset-typescript",
    ],
  });
  const options = { config: { cwd: __dirname, rootDir: __dirname }, configString: "" };
  expect(runCompiled(transformer.process(SOURCE, `${__dirname}/file.tsx`, options).code)).toBe(
    LOGGED,
  );
});

test("a script's polyfills run first when it is compiled to ES5", () => {
  const source =
    'const { a } = require("stub-first"); require("stub-polyfill"); class A { static b = <b {...a} c />; } console.log(A.b);';
  const presets = [
    ["@babel/preset-env", { targets: "ie 11" }],
    ["@babel/preset-react", PRAGMAS],
  ];
  const code = compile(source, { sourceType: "script", plugins: [OURS], presets });
  expect(runCompiled(code)).toBe(
    'loaded stub-first\nloaded stub-polyfill\nloaded stub-a\na.h("b", {c: true})',
  );
});

test("imports the pragma for JSX that another plugin makes", () => {
  const makeJsx = ({ template }) => ({
    visitor: {
      NullLiteral: (path) =>
        void (
          path.node.loc &&
          path.replaceWith(template.expression.ast("<made />", { plugins: ["jsx"] }))
        ),
    },
  });
  const code = compile("console.log(null);", {
    plugins: [makeJsx, OURS, [flexible, PRAGMAS], COMMONJS],
  });
  expect(runCompiled(code)).toBe('loaded stub-a\na.h("made", null)');
});

/** Each binds NAME to 7 around BODY. */
const BINDERS = [
  "((NAME) => { BODY })(7);",
  "(({ NAME }) => { BODY })({ NAME: 7 });",
  "(function ({ NAME = 7 }) { BODY })({});",
  "(function () { NAME = 7; BODY; var NAME; })();",
  "{ const [NAME] = [7]; BODY }",
  "for (const NAME of [7]) { BODY }",
  "try { throw 7; } catch (NAME) { BODY }",
  "switch (1) { case 1: let NAME = 7; { BODY } }",
  "new (class { constructor(NAME) { BODY } })(7);",
  "({ set NAME(NAME) { BODY } }).NAME = 7;",
];

test("no variable captures the pragma, and compiling again changes nothing", () => {
  const name = fc.constantFrom("h", "Frag", "_h");
  const scopes = fc.array(fc.tuple(fc.constantFrom(...BINDERS), name), { maxLength: 4 });
  const sourceType = fc.constantFrom("module", "script");
  const property = fc.property(
    scopes,
    name,
    sourceType,
    fc.boolean(),
    (binders, used, sourceType, keepJsx) => {
      const nested = binders.reduce(
        (body, [binder, bound]) => binder.replaceAll("NAME", bound).replace("BODY", () => body),
        `console.log(<><b v={{ ${used} }} /></>);`,
      );
      const transform = [flexible, PRAGMAS];
      const config = { sourceType, plugins: keepJsx ? [OURS] : [OURS, transform] };
      const once = compile(`const ${used} = 7; ${nested}`, config);
      expect(compile(once, config)).toBe(once);
      const logged = runCompiled(compile(once, { sourceType, plugins: [transform, COMMONJS] }));
      expect(logged.split("\n").at(-1)).toBe(`a.h(a.Fragment, null, a.h("b", {v: {${used}: 7}}))`);
    },
  );
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) });
});
