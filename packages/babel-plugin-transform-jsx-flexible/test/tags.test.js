const babel = require("@babel/core");
const fc = require("fast-check");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");
const generated = require("./generated-jsx.js");

function compile(source, options, config = {}) {
  const { plugins = [], ...rest } = config;
  return babel.transformSync(source, {
    configFile: false,
    sourceType: "script",
    plugins: [[flexible, options], ...plugins],
    ...rest,
  });
}

const RUNTIME_OF_TAG = { a: "first", b: "second", Marker: "third" };
const OPTIONS = {
  pragma: "file",
  tags: { a: "first", b: { importSource: "second" }, Marker: { module: "third", unwrap: true } },
};
const PLACES = [
  (tag, inner) => `<${tag}>${inner}</${tag}>`,
  (tag, inner) => `<${tag}>{[0].map(() => ${inner})[0]}</${tag}>`,
  (tag, inner) => `<${tag} inner=${inner} />`,
  (tag, inner) => `<${tag} {...{ inner: true && ${inner} }} />`,
];

test("each element is made by the runtime of the nearest configured tag", () => {
  const record = (by) => (tag, props, child) => [
    `${by}:${tag}`,
    ...(props?.inner ?? props?.children ?? child ?? []),
  ];
  const load = (id) => ({ jsx: record(id.split("/")[0]), createElement: record(id) });
  const level = fc.tuple(fc.constantFrom("a", "b", "Marker", "p"), fc.nat(PLACES.length - 1));
  fc.assert(
    fc.property(fc.array(level, { maxLength: 8 }), (levels) => {
      const source = levels.reduceRight(
        (inner, [tag, place]) => PLACES[tag === "Marker" ? place % 2 : place](tag, inner),
        "<leaf />",
      );
      let runtime = "file";
      const expected = [...levels, ["leaf"]].flatMap(([tag]) => {
        runtime = RUNTIME_OF_TAG[tag] ?? runtime;
        return tag === "Marker" ? [] : `${runtime}:${tag}`;
      });
      const { code } = compile(`var result = ${source};`, OPTIONS);
      const run = new Function("require", "file", "first", `${code}; return result;`);
      expect(run(load, record("file"), record("first"))).toEqual(expected);
    }),
  );
});

test("other plugins visit each call once, whatever its depth", () => {
  let visits = 0;
  const counter = { visitor: { CallExpression: () => void visits++ } };
  compile(`<a>${"<p>".repeat(99)}${"</p>".repeat(99)}</a>`, OPTIONS, { plugins: [counter] });
  expect(visits).toBe(100);
});

test("a tag that another plugin adds takes its runtime", () => {
  const addChild = ({ template }) => ({
    visitor: {
      JSXElement({ node }) {
        if (node.openingElement.name.name !== "p") return;
        for (const added of ["<a><added /></a>", "<added />"]) {
          node.children.push(template.expression.ast(added, { plugins: ["jsx"] }));
        }
      },
    },
  });
  const { code } = compile("<p></p>;", OPTIONS, { plugins: [addChild] });
  expect(code.match(/\w+(?=\("added")/g)).toEqual(["first", "file"]);
});

test.each([{}, { useSpread: true }, { useBuiltIns: true }])(
  "showing a tag's attributes to a plugin that changes none changes no output, with %j",
  (spread) => {
    const onlooker = { visitor: { JSXAttribute() {}, JSXOpeningElement() {} } };
    const options = { ...OPTIONS, ...spread, throwIfNamespace: false };
    // A spread of a literal inside another is flattened, which changes the code and not its value.
    const elements = generated.element.filter((element) => !element.includes("{ ...{ a }"));
    const property = fc.property(elements, fc.constantFrom("a", "b"), (element, tag) => {
      const run = (plugins) => {
        try {
          // Quotes and comments may differ, and mean nothing.
          const config = { plugins, minified: true, comments: false };
          return compile(`<${tag}>${element}</${tag}>`, options, config).code;
        } catch (error) {
          return error.message;
        }
      };
      expect(run([onlooker])).toBe(run([]));
    });
    fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) });
  },
);

test("warnings go to the console, unless the caller reads them from the result", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const source = "\n /** @jsx h @jsxFrag F */";
  const caller = { name: "test", readsTagwiseWarnings: true };
  expect(compile(source, {}, { caller }).metadata.tagwise.warnings).toHaveLength(1);
  expect(warn).not.toHaveBeenCalled();
  compile(source, {}, { filename: "/app/a.jsx" });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^\/app\/a.jsx:2:2: warning: @jsx and/)],
  ]);
  warn.mockRestore();
});

test("what React's development preset adds does not reach a tag's props", () => {
  const presets = [["@babel/preset-react", { development: true, runtime: "classic" }]];
  const { code } = compile("<p><a /><Marker><i /></Marker></p>", OPTIONS, { presets });
  expect(code).toContain('first("a", null), _third.createElement("i", null)');
  expect(code).toContain("__source");
});

test("calls and properties keep their place in the source", () => {
  const { ast } = compile('<Marker>\n  <p\n    b="c" />\n</Marker>', OPTIONS, { ast: true });
  const call = ast.program.body.at(-1).expression;
  expect(call.loc.start).toMatchObject({ line: 2, column: 2 });
  expect(call.arguments[1].properties[0].loc.start).toMatchObject({ line: 3, column: 4 });
});

test("an attribute over several lines is the same with Windows line endings", () => {
  const source = '<a b="one\n  two" c="one\ntwo"><b key="one\n  two" /></a>';
  const { code } = compile(source.replaceAll("\n", "\r\n"), OPTIONS);
  expect(code).toBe(compile(source, OPTIONS).code);
  expect(compile('<a b="&#13;&#10;" />', OPTIONS).code).toContain(String.raw`"\r\n"`);
});
