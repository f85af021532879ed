const { join } = require("node:path");
const { scratchFolder, writeFiles } = require("../../../test/scratch-folder");
const { readText } = require("@tagwise/formats");
const { compileSchema } = require("../src/check-schema.ts");
const { TagwiseError } = require("@tagwise/problems");

const asJson = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)]));

function project(files) {
  const folder = scratchFolder(asJson(files));
  const asked = [];
  const readData = (file) => {
    asked.push(file);
    return { value: JSON.parse(readText(file)), placeOf: (path) => ({ file, path }) };
  };
  const compile = (schema = join(folder, "main.json")) =>
    compileSchema(schema, { configFile: join(folder, "config.jsx"), readData });
  const problems = (schema) => {
    try {
      compile(schema);
    } catch (error) {
      if (error instanceof TagwiseError) return error.problems;
      throw error;
    }
    return [];
  };
  return { folder, asked, compile, problems };
}

function expectIntegersOnly(check) {
  expect(check(1)).toEqual([]);
  expect(check("a")).toEqual([
    { path: [], message: 'Expected an integer, but found the string "a".' },
  ]);
}

const integer = { type: "integer" };
const site = "https://schemas.example/v1";

test.each([
  [
    "a file in another folder, and on from there",
    {
      "main.json": { $ref: "a/b.json" },
      "a/b.json": { $ref: "../c d.json#/$defs/x" },
      "c d.json": { $defs: { x: integer } },
    },
  ],
  [
    "percent signs and escapes",
    {
      "main.json": { $ref: "a%20b.json#/x~1y/%24z" },
      "a b.json": { "x/y": { $z: { $ref: "100%.json" } } },
      "100%.json": integer,
    },
  ],
  [
    "a file beside one whose $id is a URL",
    {
      "main.json": { $id: `${site}/main.json`, $ref: "b.json" },
      "b.json": { $id: "https://other.example/b", ...integer },
    },
  ],
  [
    "a URL that is the $id of a file beside",
    { "main.json": { $ref: `${site}/b` }, "b.json": { $id: `${site}/b`, ...integer } },
  ],
  [
    "an $id that a later reference brings in",
    {
      "main.json": { allOf: [{ $ref: "urn:x:n" }, { $ref: "b.json" }] },
      "b.json": { $defs: { n: { $id: "urn:x:n", ...integer } } },
    },
  ],
  [
    "files with the same $id",
    {
      "main.json": { $id: site, $ref: "b.json", $defs: { n: false } },
      "b.json": { $id: site, $ref: "#/$defs/n", $defs: { n: integer } },
    },
  ],
  [
    "files that refer to each other",
    {
      "main.json": { $ref: "b.json", $defs: { n: integer } },
      "b.json": { $ref: "main.json#/$defs/n" },
    },
  ],
  [
    "anchors, old and new",
    {
      "main.json": {
        $ref: "#a",
        definitions: { a: { id: "#a", $ref: "#b" }, b: { $anchor: "b", ...integer } },
      },
    },
  ],
  [
    "a pointer under a generated $id",
    { "main.json": { allOf: [{ $id: "/allOf/0", $ref: "#/$defs/n" }], $defs: { n: integer } } },
  ],
  [
    "past unused definitions that are broken",
    { "main.json": { ...integer, $defs: { a: { $ref: site }, b: { type: "x" } } } },
  ],
])("$ref finds %s", (_name, files) => {
  expectIntegersOnly(project(files).compile());
});

test("a schema object's references start at the config's folder", () => {
  expectIntegersOnly(
    project({ "s/n.json": integer }).compile(Object.freeze({ $ref: "./s/n.json" })),
  );
});

test("a schema object may hold itself", () => {
  const tree = { type: "array" };
  tree.items = tree;
  expect(project({}).compile(tree)([[[]], [1]])[0].path).toEqual([1, 0]);
});

test("each file is read in its own draft", () => {
  const check = project({
    "main.json": {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      prefixItems: [{ $ref: "old.json" }],
    },
    "old.json": {
      $schema: "http://json-schema.org/draft-04/schema#",
      items: [{ minimum: 1, exclusiveMinimum: true }],
      prefixItems: [false],
    },
  }).compile();
  expect(check([[2]])).toEqual([]);
  expect(check([[1]])).toEqual([
    { path: [0, 0], message: "Expected a number above 1, but found the number 1." },
  ]);
});

describe("a remote $ref", () => {
  test.each([
    [{ $ref: `${site}/n.json#` }, `${site}/n.json`, "schemas.example/v1/n.json"],
    [
      { $ref: "http://schemas.example:8080/n?v=1" },
      "http://schemas.example:8080/n?v=1",
      "schemas.example_8080/n_v_1.json",
    ],
    [{ $ref: "urn:x:n" }, "urn:x:n", "urn/x_n.json"],
    [{ $id: `${site}/main.json`, $ref: "n.json" }, `${site}/n.json`, "n.json"],
    [
      { $id: `${site}/main.json`, $ref: "/common/n" },
      "https://schemas.example/common/n",
      "schemas.example/common/n.json",
    ],
    [{ $ref: `${site}/package.json` }, `${site}/package.json`, "schemas.example/v1/package.json"],
  ])("%j says what to save where, and that works", (main, url, copy) => {
    const { folder, asked, compile, problems } = project({
      "main.json": main,
      "package.json": { name: "app" },
    });
    const [problem, ...others] = problems();
    expect(others).toEqual([]);
    expect(problem.message).toContain(`${url} and save it as ${join(folder, copy)}`);
    expect(problem.place).toEqual({ file: join(folder, "main.json"), path: ["$ref"] });
    expect(asked).toContain(join(folder, copy));
    writeFiles(folder, asJson({ [copy]: integer }));
    expectIntegersOnly(compile());
  });

  test("in a downloaded file is relative to that file's URL", () => {
    const { folder, compile, problems } = project({
      "schemas.example/v1/a.json": { $ref: "b.json" },
    });
    expect(problems(`${site}/a.json`)[0].message).toContain(
      `Download ${site}/b.json and save it as ${folder}/schemas.example/v1/b.json`,
    );
    writeFiles(folder, asJson({ "schemas.example/v1/b.json": integer }));
    expectIntegersOnly(compile(`${site}/a.json`));
  });

  test("is listed once, with all the others", () => {
    const allOf = ["a#/x", "b", "a#/y"].map((name) => ({ $ref: `${site}/${name}` }));
    expect(project({}).problems({ allOf })).toHaveLength(2);
  });
});

test.each([
  [{ properties: { a: { type: "strng" } } }, ["properties", "a", "type"], 'Did you mean "string"?'],
  [{ properties: { a: "string" } }, ["properties", "a"], "Expected an object or a boolean"],
  [{ items: { required: true } }, ["items", "required"], "Expected an array, but found true."],
  [{ items: [{ minimum: "1" }] }, ["items", 0, "minimum"], "Expected a number"],
  [{ multipleOf: 0 }, ["multipleOf"], "Expected a number above 0"],
  [{ patternProperties: { "(": true } }, ["patternProperties", "("], "Invalid regular expression"],
  [{ $ref: "#/$defs/prot", $defs: { port: true } }, ["$ref"], 'Did you mean "port"?'],
  [{ $ref: "#nowhere" }, ["$ref"], 'has no anchor "nowhere"'],
  [{ $ref: "gone.json" }, ["$ref"], "gone.json. Check the path."],
  [{ $ref: "#/title", title: "t" }, ["title"], "Expected an object or a boolean"],
  [{ anyOf: [{ $ref: "#" }] }, [], "leads back to itself"],
  [{ $schema: "http://json-schema.org/draft-03/schema#" }, ["$schema"], "Draft 03"],
  [{ $defs: { a: integer } }, [], "Name the definition to use"],
  [{ name: "app", version: "1" }, [], "not a file that it describes"],
  [[integer], [], "but found an array"],
])("the broken schema %j is refused at its place", (main, path, words) => {
  const { folder, problems } = project({ "main.json": main });
  const file = join(folder, "main.json");
  expect(problems()).toEqual([
    { file, place: { file, path }, message: expect.stringContaining(words) },
  ]);
});

test("a missing schema file is named", () => {
  const { folder, problems } = project({});
  expect(problems()).toEqual([
    { file: join(folder, "main.json"), message: expect.stringContaining("no such file") },
  ]);
});

test("a schema object past the limit of nesting is refused", () => {
  let schema = integer;
  for (let depth = 0; depth < 100_000; depth++) schema = { items: schema };
  expect(project({}).problems(schema)[0].message).toContain("deeper than the limit");
});
