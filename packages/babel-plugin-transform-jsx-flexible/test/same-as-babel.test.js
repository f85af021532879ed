const babel = require("@babel/core");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");
const { compareOnGeneratedJsx, compareWithBabel } = require("./compare-with-babel.js");

test("gives Babel's code, source map and refusals", () => {
  compareOnGeneratedJsx(babel, {}, 0.6);
});

test("gives Babel's code when compiling down to ES5 and CommonJS", () => {
  compareOnGeneratedJsx(babel, { presets: [["@babel/preset-env", { targets: "ie 11" }]] }, 0.1);
});

test("lets the constant-elements plugin see the same JSX", () => {
  compareOnGeneratedJsx(
    babel,
    { plugins: ["@babel/plugin-transform-react-constant-elements"] },
    0.1,
  );
});

test.each([
  [
    "Emotion's plugin",
    { plugins: ["@emotion/babel-plugin"] },
    'import { jsx } from "@emotion/react"; <a><b css={{ top: 0 }} /></a>',
    /styles: "top:0/,
  ],
  [
    "TypeScript",
    { presets: ["@babel/preset-typescript"] },
    'import React, { type T } from "react"; <a><List<T> b={c as T}>{d!}</List></a>',
    /List, {\s+b: c\s+}, d\)/,
  ],
])("%s still sees the JSX", (_name, config, source, sign) => {
  expect(compareWithBabel(babel, { source, sourceType: "module" }, {}, config).code).toMatch(sign);
});

test.each([
  { pragma: "this.h", pragmaFrag: "null" },
  { pragma: "m", pragmaFrag: "'['" },
  { pragma: 'require("x").h', pragmaFrag: "[]" },
  { pragma: "import.meta.h", pragmaFrag: 'Lib["F"]' },
])("takes pragmas that are not plain names: %j", (options) => {
  const compile = (plugin) =>
    babel.transformSync("<><a /></>", { configFile: false, plugins: [[plugin, options]] }).code;
  expect(compile(flexible)).toBe(compile("@babel/plugin-transform-react-jsx"));
});
