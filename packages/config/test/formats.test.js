const fc = require("fast-check");
const jsYaml = require("js-yaml");
const toml = require("smol-toml");
const yaml = require("yaml");
const { checkValue } = require("../src/check/check-value.ts");
const { serialise } = require("@tagwise/formats");

function write(value, format) {
  const checked = checkValue(value, format);
  expect(checked.faults).toEqual([]);
  return serialise(checked, format);
}

const pieces = [
  ..."01789_.:,-+e#'\"\\ \n\t\r[]{}&*!|>%@`?=~xy\u0085\u2028\u00a0\u007f\0é😀",
  "no",
  "<<",
  "0x",
  "0o",
  "---",
  "...",
  '"""',
  ".inf",
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const key = fc.oneof(text, fc.constantFrom("__proto__", "toJSON", "constructor"));
const valueOf = (...leaves) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, text, fc.boolean(), fc.integer(), ...leaves),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("table"),
    ),
    table: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
  }));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const json = JSON.stringify;

test("JSON is laid out as JSON.stringify does it, by either writer", () => {
  fc.assert(
    fc.property(valueOf(fc.constant(null)).value, (value) => {
      expect(write([value, 1n], "json")).toBe(`${json([value, 1], null, 2)}\n`);
    }),
  );
});

test("YAML reads back the same as 1.1, as 1.2 and with another parser", () => {
  fc.assert(
    fc.property(valueOf(fc.constant(null), finite).value, (value) => {
      const written = write(value, "yaml");
      for (const version of ["1.1", "1.2"])
        expect(json(yaml.parse(written, { version }))).toBe(json(value));
      expect(json(jsYaml.load(written))).toBe(json(value));
    }),
  );
});

test("TOML reads back the same, keys in order", () => {
  const safe = finite.filter((number) => Math.abs(number) < 2 ** 53 || Math.abs(number) >= 2 ** 63);
  fc.assert(
    fc.property(valueOf(safe).table, (table) => {
      expect(json(toml.parse(write(table, "toml")))).toBe(json(table));
    }),
  );
});

const cycle = {};
cycle.self = cycle;
const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);

test.each([
  ["json", () => {}, ["v"], "cannot hold a function"],
  ["yaml", Symbol(), ["v"], "cannot hold a symbol"],
  ["json", new Set(), ["v"], "cannot hold a Set"],
  ["json", Promise.resolve(), ["v"], "Await it"],
  ["json", Buffer.from("a"), ["v"], "Uint8Array"],
  ["json", new Error("a"), ["v"], "an Error"],
  ["json", new Date(NaN), ["v"], "invalid"],
  ["json", [Infinity], ["v", 0], "cannot hold Infinity"],
  ["yaml", [1, undefined], ["v", 1], "undefined in an array"],
  ["json", Array(1), ["v", 0], "undefined in an array"],
  ["json", cycle, ["v", "self"], "cycle"],
  ["toml", { a: null }, ["v", "a"], "cannot hold null"],
  ["toml", 2n ** 63n, ["v"], "past 64 bits"],
  ["toml", "\ud83d", ["v"], "surrogate"],
  ["json", nest(500, (inner) => [inner]), ["v", 0, 0, 0, 0], "limit of 500 levels"],
  ["json", Array(5000).fill(Array(5000).fill(true)), [], "limit of 20,000,000 values"],
])("%s refuses case %#, with its path", (format, v, path, message) => {
  expect(checkValue({ v }, format).faults).toEqual([
    { path, message: expect.stringContaining(message) },
  ]);
});

test.each(["json", "yaml", "toml"])("%s writes a value at the limit of depth", (format) => {
  expect(
    write(
      nest(500, (inner) => ({ k: inner })),
      format,
    ).match(/k/g),
  ).toHaveLength(500);
});

test("an object that is used twice is asked for its value twice", () => {
  let count = 0;
  const shared = { id: { toJSON: () => count++ } };
  expect(write([shared, shared], "yaml")).toBe("- id: 0\n- id: 1\n");
});
