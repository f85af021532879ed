const fc = require("fast-check");
const jsYaml = require("js-yaml");
const toml = require("smol-toml");
const yaml = require("yaml");
const { createObject, dateTime, decimal } = require("@tagwise/json-jsx");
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

test.each(
  "no on y N Off ~ null 0755 08 0o7 0x1F 0b1 1e3 1_000 +.5 1.2.3 12:30 2020-01-01 = << .NaN".split(
    " ",
  ),
)("YAML quotes %s, as a key and as a value", (word) =>
  expect(write({ [word]: word }, "yaml")).toBe(`"${word}": "${word}"\n`),
);

test("YAML keeps plain what is safe, has no anchors, and writes lines as a block", () => {
  const shared = { cpu: "100m" };
  expect(
    write({ a: shared, b: shared, run: "make\n  test\n", inset: "  a\nb", flag: "--all" }, "yaml"),
  ).toBe(
    "a:\n  cpu: 100m\nb:\n  cpu: 100m\nrun: |\n  make\n    test\ninset: |2-\n    a\n  b\nflag: --all\n",
  );
});

test.each([
  [1e21, "1e+21", "1.0e+21", "1e+21"],
  [1e-7, "1e-7", "1.0e-7", "1e-7"],
  [-0, "-0", "-0", "-0"],
  [2n ** 62n, "4611686018427387904", "4611686018427387904", "4611686018427387904"],
  [decimal("1.0"), "1.0", "1.0", "1.0"],
  [decimal("2E5"), "2E5", "2.0E+5", "2E5"],
  [createObject("named", null, decimal("1.10")), "1.10", "1.10", "1.10"],
  [dateTime("2024-05-27"), '"2024-05-27"', '"2024-05-27"', "2024-05-27"],
  [
    dateTime("2024-05-27T07:32+01:00"),
    '"2024-05-27T07:32+01:00"',
    '"2024-05-27T07:32+01:00"',
    "2024-05-27T07:32:00+01:00",
  ],
  [
    new Date(0),
    '"1970-01-01T00:00:00.000Z"',
    '"1970-01-01T00:00:00.000Z"',
    "1970-01-01T00:00:00.000Z",
  ],
  [{ toJSON: () => "x" }, '"x"', "x", '"x"'],
])("%p in JSON, YAML and TOML", (v, asJson, asYaml, asToml) => {
  expect(["json", "yaml", "toml"].map((format) => write({ v, unset: undefined }, format))).toEqual([
    `{\n  "v": ${asJson}\n}\n`,
    `v: ${asYaml}\n`,
    `v = ${asToml}\n`,
  ]);
});

test("YAML and TOML hold NaN and the infinities", () => {
  expect(write([NaN, -Infinity], "yaml")).toBe("- .nan\n- -.inf\n");
  expect(write({ v: [NaN, -Infinity] }, "toml")).toBe("v = [nan, -inf]\n");
});

test("TOML uses headers where the order allows, and dotted keys elsewhere", () => {
  expect(write({ a: { b: 1 }, c: "x\ny", tool: { d: { e: 1 } }, bin: [{ f: 1 }] }, "toml")).toBe(
    'a.b = 1\nc = """\nx\ny"""\n\n[tool.d]\ne = 1\n\n[[bin]]\nf = 1\n',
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
  ["json", Array(5000).fill(Array(5000).fill(0)), [], "limit of 20,000,000 values"],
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

test("TOML refuses an array at the top", () => {
  expect(checkValue([], "toml").faults[0].message).toMatch("must be an object");
});
