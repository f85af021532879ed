const { join } = require("node:path");
const { scratchFolder, writeFiles } = require("../../../test/scratch-folder");
const { readText } = require("@tagwise/formats");
const { loadSchema } = require("@tagwise/schema");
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
    loadSchema(schema, { configFile: join(folder, "config.jsx"), readData }).validate;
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
