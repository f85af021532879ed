const babel = require("@babel/core");
const pragmatic = require("@tagwise/babel-plugin-jsx-pragmatic");

const compile = (source, config) =>
  babel.transformSync(source, { configFile: false, ...config }).code;

test.each([
  ["babel-plugin-jsx-pragmatic", "/* note */ f(<a><b /></a>);"],
  ["babel-plugin-jsx-pragmatic", "f(1);"],
  ["@emotion/babel-plugin-jsx-pragmatic", '"use client"; f(<></>); // note'],
  [
    "@emotion/babel-plugin-jsx-pragmatic",
    'import "a"; f(<a />); import b from "b"; /* note */ b();',
  ],
])("gives the output of %s for %s", (predecessor, source) => {
  for (const options of [
    { module: "m", import: "x" },
    { module: "m", import: "x", export: "y" },
  ]) {
    const withPlugin = (plugin) => compile(source, { plugins: [[plugin, options]] });
    expect(withPlugin(pragmatic)).toBe(withPlugin(predecessor));
  }
});

test("takes the place of Emotion's plugin in its css-prop preset", () => {
  const source = 'import React from "react"; export default <><a css={{ color: "red" }} /></>;';
  const withPreset = () =>
    compile(source, { presets: [require("@emotion/babel-preset-css-prop").default] });
  const expected = withPreset();

  const aliased = jest.fn(pragmatic);
  jest.resetModules();
  jest.doMock("@emotion/babel-plugin-jsx-pragmatic", () => aliased);
  expect(withPreset()).toBe(expected);
  expect(aliased).toHaveBeenCalled();
  expect(expected).toContain('import { jsx as ___EmotionJSX } from "@emotion/react"');
});
