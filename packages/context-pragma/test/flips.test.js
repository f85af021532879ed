/** The wording, and what counts as a flip, are in fixtures/context-pragma. */
const { runInNewContext } = require("node:vm");
const { buildSync } = require("esbuild");

const APP = `
  import * as Preact from "preact";
  import { createThemePragma } from "@tagwise/context-pragma";
  const { jsx, runtime } = createThemePragma(Preact, Preact.createContext({}));
  const source = { fileName: "app.jsx", lineNumber: 1, columnNumber: 2 };
  for (const color of ["grey", "$ink", "grey"]) {
    const props = { style: { color } };
    jsx("a", props);
    runtime.jsx("b", props);
    runtime.jsxs("i", { ...props, children: [1, 2] });
    runtime.jsxDEV("s", props, undefined, false, source);
    jsx("u", { style: { color: "grey" } });
    jsx("u", { style: { color: "$ink" } });
  }`;

/** Runs the app as a browser would, with no `process`. */
function warningsWith(environment) {
  const { outputFiles } = buildSync({
    stdin: { contents: APP, resolveDir: __dirname },
    define: { "process.env.NODE_ENV": environment },
    bundle: true,
    write: false,
  });
  const warnings = [];
  const console = { warn: (text) => warnings.push(text) };
  runInNewContext(outputFiles[0].text, { console }, "bundle.js");
  return warnings;
}

test("each runtime function finds its call site, with or without a compiler's help", () => {
  expect(warningsWith('"development"')).toEqual([
    expect.stringMatching(/<a> at bundle.js:\d+:\d+ has/),
    expect.stringMatching(/<b> at bundle.js:\d+:\d+ has/),
    expect.stringMatching(/<i> at bundle.js:\d+:\d+ has/),
    expect.stringContaining("<s> at app.jsx:1:2 has"),
  ]);
});

test.each([
  ["in production", '"production"'],
  ["where no bundler names the mode", "process.env.NODE_ENV"],
])("there is no warning %s", (_name, environment) => {
  expect(warningsWith(environment)).toEqual([]);
});
