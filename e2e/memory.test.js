/** Inputs at the limits that docs/reading.md states, in the shapes that take the most memory. */
const { runCapped } = require("./memory/run-capped.js");

const JSON_LENGTH = 64 * 2 ** 20;
const YAML_LENGTH = 10_000_000;
const VALUES = 20_000_000;
const COLLECTIONS = 3_000_000;
const KEYS = 2_000_000;
/** For what stands around the repeated part. */
const ROOM = 40;

const filled = (length, part) => part.repeat(Math.floor((length - ROOM) / part.length));
const times = (count, part) => Array.from({ length: count - ROOM }, (_, at) => part(at)).join("");
const key = (at) => `k${at.toString(36)}`;

/** As many numbered parts as fit. */
function records(length, part) {
  const parts = [];
  for (let left = length - ROOM; (left -= part(parts.length).length) > 0;)
    parts.push(part(parts.length));
  return parts.join("");
}

/** Each holds its bulk under the key `a`. */
const DATA = {
  "records.json": () =>
    `{"a":[${records(JSON_LENGTH, (n) => `{"id":${n},"name":"n${n}","tags":["a","b"],"on":true},`)}1.0]}`,
  "zeros.json": () => `{"a":[${"0,".repeat(VALUES - ROOM)}0]}`,
  "keys-that-never-repeat.json": () =>
    `{"a":[${times(KEYS, (n) => `{"${key(n)}":1.5},`)}${"{},".repeat(COLLECTIONS - KEYS)}1]} // note`,
  "number-keys.json": () => `{"a":[${'{"999":0},'.repeat(KEYS - ROOM)}1]}`,
  "escapes.json": () => `{"a":["${filled(JSON_LENGTH, "\\n")}"]} // note`,
  "line-ends.json": () => `{"a":[1]${filled(JSON_LENGTH, "\r")}}`,
  "one-string.json5": () => `{a:["${filled(YAML_LENGTH, "x")}\\n"]}`,
  "records.yaml": () =>
    `a:\n${records(YAML_LENGTH, (n) => `  - id: ${n}\n    name: name-${n}\n    tags: [a, b]\n`)}`,
  "dense.yaml": () => `a: [${filled(YAML_LENGTH, "1,")}]`,
  "comments.yaml": () => `a:\n${filled(YAML_LENGTH, "#\n")} - 1\n`,
  "one-string.yaml": () => `a: ["${filled(YAML_LENGTH, "x")}"]`,
  "records.toml": () =>
    records(YAML_LENGTH, (n) => `[[a]]\nid = ${n}\nname = "n${n}"\ntags = ["a", "b"]\n`),
  "dotted-keys.toml": () =>
    `a = [1]\n${times(100_000, (n) => `${key(n)}${".a".repeat(10)} = 1\n`)}`,
  "number-keys.toml": () => `a = [${"{999=1},".repeat(1_000_000 - ROOM)}]`,
};

const configFor = (name) => ({
  [name]: DATA[name](),
  "config.js": `export { default } from "./${name}";`,
});

function passes(title, command, makeFiles, leastSize = 1) {
  test.concurrent(title, async () => {
    const { status, stderr, size } = await runCapped(command, makeFiles);
    expect({ status, stderr: status === 0 ? "" : stderr }).toEqual({ status: 0, stderr: "" });
    expect(size).toBeGreaterThanOrEqual(leastSize);
  });
}

function fails(title, command, makeFiles, message) {
  test.concurrent(title, async () => {
    const { status, stderr } = await runCapped(command, makeFiles);
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });
}

describe("a config builds with", () => {
  const outputs = {
    "dense.yaml": ["json", 30_000_000],
    "records.yaml": ["yaml", 9_000_000],
    "records.json": ["json", JSON_LENGTH],
    "records.toml": ["toml", 9_000_000],
    "zeros.json": ["yaml", VALUES * 4],
    "number-keys.json": ["json", KEYS * 10],
    "number-keys.toml": ["json", 10_000_000],
    "escapes.json": ["json", JSON_LENGTH - ROOM * 2],
    "line-ends.json": ["json", 10],
    "one-string.json5": ["json", 9_000_000],
    "one-string.yaml": ["json", 9_000_000],
    "comments.yaml": ["json", 10],
  };
  for (const [name, [format, leastSize]] of Object.entries(outputs)) {
    const command = `build config.js -o out.${format}`;
    passes(`${name}, to ${format}`, command, () => configFor(name), leastSize);
  }
});

describe("a fault is placed in", () => {
  const command = "build config.js --schema schema.json";
  const withSchema = (name, a) => () => ({
    ...configFor(name),
    "schema.json": JSON.stringify({ properties: { a } }),
  });
  for (const name of ["keys-that-never-repeat.json", "dotted-keys.toml"]) {
    const message = new RegExp(`${name}:1:[12]: error: a: Expected a string`);
    fails(name, command, withSchema(name, { type: "string" }), message);
  }
  fails(
    "zeros.json, where every value is wrong",
    command,
    withSchema("zeros.json", { items: { type: "boolean" } }),
    /zeros.json:1:7: error: a\[0\]: Expected a boolean/,
  );
  fails(
    "the last of twenty million lines",
    "build data.json",
    () => ({ "data.json": `[${"0,\n".repeat(VALUES - ROOM)}x]` }),
    /data.json:19999961:1: error: "x" is not JSON/,
  );
  fails(
    "YAML of nothing but faults",
    "build data.yaml",
    () => ({ "data.yaml": `a: ${filled(YAML_LENGTH, "&a ")}` }),
    /data.yaml:1:7: error: Invalid YAML/,
  );
});

passes(
  "props may have the most keys",
  "build config.js --props many.json --props few.json -o out.json",
  () => ({
    "many.json": `{${times(KEYS, (n) => `"${key(n)}":[${n}],`)}"a":1}`,
    "few.json": '{"b":2}',
    "config.js": "export default ({ a, b, k1 }) => ({ a, b, k1 });",
  }),
);

describe("a schema may have the most", () => {
  const schemas = {
    properties: () =>
      `{"properties":{${times(250_000, (n) => `"${key(n)}":{"type":"number"},`)}"z":{}}}`,
    rules: () => `{"allOf":[${"{},".repeat(250_000 - ROOM)}{}],"x":[${"{},".repeat(750_000)}{}]}`,
  };
  for (const [name, schema] of Object.entries(schemas)) {
    passes(name, "build config.js --schema schema.json -o out.json", () => ({
      "schema.json": schema(),
      "config.js": "export default { k1: 1 };",
    }));
  }
});

describe("import takes", () => {
  const files = {
    "records.yaml": () =>
      times(24_000, (n) => `- id: ${n} # ${"note ".repeat(20)}\n  sub:\n    on: yes\n`),
    "objects.json": () => `{${times(100_000, (n) => `"${key(n)}":{},`)}"a":1}`,
    "comments.toml": () => `${times(120_000, (n) => `# note ${n}\n`)}a = 1\n`,
    "lines.json": () => `{"a":"${filled(4_000_000, "x\\n")}"}`,
  };
  for (const [name, text] of Object.entries(files))
    passes(name, `import ${name} -o out.jsx`, () => ({ [name]: text() }), 100_000);
});

describe("a file is refused for its", () => {
  const refusals = [
    ["3,000,000 objects", "build a.json", () => `[${filled(JSON_LENGTH, "{},")}1]`],
    ["20,000,000 values", "build a.json", () => `[${filled(JSON_LENGTH, "0,")}1]`],
    [
      "2,000,000 different keys",
      "build a.json",
      () => `{${times(KEYS + 99, (n) => `"${key(n)}":0,`)}"a":1}`,
    ],
    ["1,000,000 objects", "build a.toml", () => `a = [${filled(YAML_LENGTH, "{},")}]`],
    ["120,000", "import a.toml", () => `${filled(4_000_000, "#\n")}a = 1\n`],
    ["100,000 values", "import a.yaml", () => `[${filled(4_000_000, "{},")}]`],
  ];
  for (const [limit, command, text] of refusals) {
    const makeFiles = () => ({ [command.split(" ")[1]]: text() });
    fails(limit, command, makeFiles, new RegExp(`limit of ${limit}`));
  }
  fails(
    "250,000 subschemas",
    "build config.js --schema schema.json",
    () => ({
      "schema.json": `{"allOf":[${"{},".repeat(900_000)}{}]}`,
      "config.js": "export default 1;",
    }),
    /limit of 250,000/,
  );
  fails(
    "size as a schema",
    "build config.js --schema schema.json",
    () => ({
      "schema.json": `{"enum":[${"0,".repeat(1_000_001)}1]}`,
      "config.js": "export default 1;",
    }),
    /limit of 1,000,000 values/,
  );
});
