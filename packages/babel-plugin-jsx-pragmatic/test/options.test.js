const babel = require("@babel/core");
const pragmatic = require("@tagwise/babel-plugin-jsx-pragmatic");

const h = { module: "m", import: "h" };

test.each([
  [undefined, 'option "module" is missing. You must specify `module` and `import`.'],
  [{ module: "m" }, 'option "import" is missing.'],
  [{ ...h, exprot: "x" }, 'option "exprot" is unknown. Did you mean "export"?'],
  [{ ...h, export: true }, 'option "export" must be a non-empty string, not true.'],
  [{ module: "m", import: "a.b" }, 'option "import" must be a variable\'s name, not "a.b".'],
  [{ imports: h }, 'option "imports" must be an array'],
  [{ imports: [] }, 'option "module" is missing.'],
  [{ imports: [h, "g"] }, 'option "imports[1]" must be an object, not "g".'],
  [{ imports: [{ module: "m" }] }, 'option "imports[0].import" is missing.'],
  [{ ...h, imports: [h] }, 'option "imports[0].import" repeats "h".'],
])("refuses %j at load", (options, message) => {
  expect(() => babel.loadOptions({ configFile: false, plugins: [[pragmatic, options]] })).toThrow(
    message,
  );
});

test("is a function, and its own default export", () => {
  expect(pragmatic).toEqual(expect.any(Function));
  expect(pragmatic.default).toBe(pragmatic);
});
