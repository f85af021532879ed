const babel = require("@babel/core");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");

const load = (options) => babel.loadOptions({ configFile: false, plugins: [[flexible, options]] });

test("takes the unset options that a preset passes on", () => {
  expect(
    load({ pragma: undefined, other: undefined, tags: { A: undefined } }).plugins,
  ).toHaveLength(1);
});

test("is a function, and its own default export", () => {
  expect(flexible).toEqual(expect.any(Function));
  expect(flexible.default).toBe(flexible);
});

test.each([{}, { runtime: "classic", pragma: "h" }, { importSource: "preact" }])(
  "lib/development does as Babel's does with %j",
  (options) => {
    const development = require("@tagwise/babel-plugin-transform-jsx-flexible/lib/development");
    const compile = (plugin) =>
      babel.transformSync("<a b />", { configFile: false, plugins: [[plugin, options]] }).code;
    expect(compile(development.default)).toBe(
      compile("@babel/plugin-transform-react-jsx-development"),
    );
  },
);
