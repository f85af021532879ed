import { transformSync } from "@babel/core";
import preset from "@tagwise/babel-preset";
import * as runtime from "@tagwise/json-jsx";

/** The default export of an imported config, compiled by the preset and run on the runtime. */
export function run(jsx) {
  const { code } = transformSync(jsx, {
    configFile: false,
    babelrc: false,
    compact: false,
    presets: [preset],
    plugins: ["@babel/plugin-transform-modules-commonjs"],
  });
  const exports = {};
  new Function("exports", "require", code)(exports, (name) => ({ "tagwise/json": runtime })[name]);
  return exports.default;
}

/** Data as text that shows the order of keys, and each value's type and digits. */
export function spell(value) {
  if (value instanceof Number) return `decimal ${String(value)}`;
  if (value instanceof String) return `dateTime ${value}`;
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  return `{${Object.entries(value).map(([key, inner]) => `${spell(key)}:${spell(inner)}`)}}`;
}
