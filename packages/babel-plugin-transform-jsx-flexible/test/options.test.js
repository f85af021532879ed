const babel = require("@babel/core");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");

const load = (options) => babel.loadOptions({ configFile: false, plugins: [[flexible, options]] });

test.each([
  [{ pragam: "h" }, 'option "pragam" is unknown. Did you mean "pragma"?'],
  [{ tag: {} }, 'option "tag" is unknown. Did you mean "tags"?'],
  [{ colour: 1 }, 'option "colour" is unknown. The options are "pragma", '],
  [{ constructor: 1 }, 'option "constructor" is unknown.'],
  [{ runtime: "automatc" }, 'option "runtime" cannot be "automatc". Did you mean "automatic"?'],
  [{ pure: "yes" }, 'option "pure" must be true or false, not "yes".'],
  [{ pragma: "" }, 'option "pragma" must be a non-empty string'],
  [{ pragma: "a-b" }, 'option "pragma" must be a name such as "h"'],
  [{ useSpread: true, useBuiltIns: true }, 'option "useBuiltIns" cannot be set with "useSpread"'],
  [{ module: "m", runtime: "automatic" }, 'option "module" is for the classic runtime'],
  [{ module: "m", importSource: "n" }, 'option "module" is for the classic runtime'],
  [{ tags: ["A"] }, 'option "tags" must be an object, not ["A"].'],
  [{ tags: { "<A>": "h" } }, 'option "tags.<A>" is not a tag name'],
  [{ tags: { A: null } }, 'option "tags.A" must be a pragma name or an object, not null.'],
  [{ tags: { A: "two words" } }, 'option "tags.A.pragma" must be a name'],
  [{ tags: { A: { unwrap: true } } }, 'option "tags.A" needs a "pragma", a "module" or'],
  [
    { tags: { A: { pragma: "h", unwarp: true } } },
    '"tags.A.unwarp" is unknown. Did you mean "unwrap"?',
  ],
  [
    { tags: { A: { pragma: "h", importSource: "m" } } },
    'option "tags.A.pragma" is for the classic',
  ],
  [{ tags: { A: { module: "m", pragma: "h()" } } }, '"tags.A.pragma" must name an export of "m"'],
])("refuses %j at load", (options, message) => {
  expect(() => load(options)).toThrow(message);
});

test("takes the unset options that a preset passes on", () => {
  expect(
    load({ pragma: undefined, other: undefined, tags: { A: undefined } }).plugins,
  ).toHaveLength(1);
});

test("is a function, and its own default export", () => {
  expect(flexible).toEqual(expect.any(Function));
  expect(flexible.default).toBe(flexible);
});
