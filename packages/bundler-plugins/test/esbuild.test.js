/** The plugin in one real bundler. The end-to-end tests run the others. */
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const esbuild = require("esbuild");
const { projectWithTagwise } = require("../../../test/project-with-tagwise");

afterAll(() => esbuild.stop());

async function build(files) {
  const { default: tagwise } = await import("@tagwise/bundler-plugins/esbuild");
  const { outputFiles, warnings } = await esbuild.build({
    absWorkingDir: projectWithTagwise(files),
    entryPoints: ["main.tsx"],
    outfile: "out.js",
    bundle: true,
    write: false,
    sourcemap: true,
    logLevel: "silent",
    jsxFactory: "Array.of",
    external: ["tagwise/json"],
    plugins: [tagwise({ tags: { Json: "json" } })],
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  let result;
  new Function("require", "give", code)(
    () => require("@tagwise/json-jsx"),
    (given) => (result = given),
  );
  return { result, code, map, warnings };
}

test("islands become data, other JSX is esbuild's, and the map leads to the source", async () => {
  const source = "const max: number = 1;\ngive(<p><Json>\n    <y max={max} />\n</Json></p>);";
  const { result, code, map } = await build({ "main.tsx": source });
  expect(result).toEqual(["p", null, { max: 1 }]);

  const lines = code.split("\n");
  const line = lines.findIndex((text) => text.includes('"y"'));
  const place = { line: line + 1, column: lines[line].indexOf('"y"') };
  const traced = new TraceMap(map);
  expect(originalPositionFor(traced, place)).toMatchObject({ source: "main.tsx", line: 3 });
  expect(traced.sourcesContent).toContain(source);
});

test("in a dependency, imported markers count and the project's tags do not", async () => {
  const { result } = await build({
    "main.tsx": 'import both from "ui/index.jsx"; give(both);',
    "node_modules/ui/index.jsx": `import { json } from "tagwise/markers";
      const Json = "own";
      export default [<Json />, json(<a n={1} />)];`,
  });
  expect(result).toEqual([["own", null], { n: 1 }]);
});

test("a warning reaches the bundler", async () => {
  const { warnings } = await build({ "main.tsx": "const Json = 1; give(<Json><a /></Json>);" });
  expect(warnings.map(({ text }) => text)).toEqual([
    expect.stringMatching(/main\.tsx:1:22: <Json> is a marker/),
  ]);
});
