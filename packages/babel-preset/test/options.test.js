const babel = require("@babel/core");
const preset = require("@tagwise/babel-preset");

const config = (options) => ({ configFile: false, presets: [[preset, options]] });

test.each([
  [{ defualt: "json" }, 'option "defualt" is unknown. Did you mean "default"?'],
  [{ default: "raect" }, 'option "default" cannot be "raect". Did you mean "react"?'],
  [{ default: "vue" }, 'cannot be "vue". Use one of "json", "dom", "react", "preact".'],
  [{ default: null }, 'option "default" must be an object, not null.'],
  [{ default: { modul: "m" } }, 'option "default.modul" is unknown. Did you mean "module"?'],
  [{ default: { pragma: "h", importSource: "m" } }, 'option "default.pragma" is for the classic'],
  [{ tags: { Json: "JSON" } }, 'option "tags.Json" cannot be "JSON". Did you mean "json"?'],
  [{ tags: { a: "vdom" } }, 'For a pragma of that name, write { "pragma": "vdom" }.'],
  [{ tags: { Json: 1 } }, 'option "tags.Json" must be a pragma name or an object'],
  [{ development: "true" }, 'option "development" must be true or false'],
])("refuses %j at load", (options, message) => {
  expect(() => babel.loadOptions(config(options))).toThrow(message);
});

test.each(["h", "jsx", "m", "el", "create", "preact.h"])(
  "takes %s for a pragma's name",
  (pragma) => {
    expect(babel.transformSync("<a />", config({ tags: { a: pragma } })).code).toBe(
      `${pragma}("a", null);`,
    );
  },
);
