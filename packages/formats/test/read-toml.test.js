import { dateTime } from "@tagwise/json-jsx";
import fc from "fast-check";
import { parse, stringify } from "smol-toml";
import { TagwiseError } from "@tagwise/problems";
import { loadData } from "@tagwise/formats";
import { describePlace, problemOf, warningsOf } from "../../../test/read-problems.js";

const read = (text) => loadData("a.toml", { text, dateTime });

const SAMPLE = String.raw`# note
plain = "a # b" # note
'lit.eral' . "q\"" = 'C:\dir\'
"" = ""
long = """
one \
  two "" \""""""
raw = '''it's''''
numbers = [ +1, 1_000, 0xdead_BEEF, 0o17, 0b11, -1.5e-3, # note
  6.5E+0_1, ]
inline = { a.b = true, c = [{}, [false]] }

[ t . u ] # note
k = 1
[t]
k = 2
[[t.list]]
[t.list.sub]
k = 3
[[t.list]]
[[t.list.deep]]
k=4`;

test("reads every construct as smol-toml does", () => {
  expect(JSON.stringify(read(SAMPLE).value)).toBe(JSON.stringify(parse(SAMPLE)));
});

test("reads back whatever smol-toml writes", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
  const { table } = fc.letrec((tie) => ({
    table: fc.dictionary(text, tie("value"), { maxKeys: 4 }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.boolean(), fc.integer(), fc.double({ min: 0.1, max: 1e9, noNaN: true })),
      tie("table"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("table"), { maxLength: 3 }),
    ),
  }));
  fc.assert(
    fc.property(table, (value) => {
      const toml = stringify(value);
      expect(JSON.stringify(read(toml).value)).toBe(JSON.stringify(parse(toml)));
    }),
  );
});

test("damaged text reads as smol-toml reads it, or is refused when it refuses", () => {
  const outcome = (run, Refusal) => {
    try {
      return JSON.stringify(run());
    } catch (error) {
      if (error instanceof Refusal) return "refused";
      throw error;
    }
  };
  const insertion = fc.constantFrom("", ..."\"'[]{}=.,#\\\n x1");
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(3), insertion, (at, cut, added) => {
      const text = SAMPLE.slice(0, at) + added + SAMPLE.slice(at + cut);
      fc.pre(!/E\+[\d_]{4}/.test(text));
      const expected = outcome(() => parse(text, { integersAsBigInt: "asNeeded" }), Error);
      expect(outcome(() => read(text).value, TagwiseError)).toBe(expected);
    }),
  );
});

test.each([
  ["9223372036854775807", 9223372036854775807n],
  ["-0", 0],
  ["-0.0", -0],
  ["-inf", -Infinity],
  ["+nan", NaN],
])("reads the number %s", (text, value) => {
  expect(read(`a = ${text}`).value).toEqual({ a: value });
});

test.each(["1979-05-27T07:32:00.123456-07:00", "1979-05-27 07:32:00", "1979-05-27", "07:32:00"])(
  "keeps the text of the date %s",
  (text) => {
    const [value] = read(`a = [${text} ] # 1`).value.a;
    expect(String(value)).toBe(text);
    expect(Reflect.ownKeys(value)).toEqual(Reflect.ownKeys(dateTime(text)));
  },
);

test("lists floats that look like integers", () => {
  const { value, wholeFloats } = read("a = 1.0\nb = 1\n[[t]]\nc = [1.5, 2e2]");
  expect(value).toEqual({ a: 1, b: 1, t: [{ c: [1.5, 200] }] });
  expect(wholeFloats).toEqual([["a"], ["t", 0, "c", 1]]);
});

test("__proto__ is an ordinary key", () => {
  const { value } = read("[__proto__]\nadmin = true");
  expect(Object.keys(value)).toEqual(["__proto__"]);
  expect(value.admin).toBeUndefined();
});

test("warns of moved keys and lost digits", () => {
  expect(warningsOf(read("a = 0.10000000000000000001\n[5]"))).toEqual([
    expect.stringMatching(/^1:1 .*cannot hold/),
    expect.stringMatching(/^2:2 The key "5" moves/),
  ]);
});

test("finds the place of a key, a table or an item", () => {
  const { placeOf } = read("a.b = [1, 2]\n[t.u]\n[t]\n[[l]]\n[[l]]\n  k = 1");
  const paths = [["a", "b"], ["a", "b", 1], ["t"], ["l", 1], ["l", 1, "k"]];
  expect(paths.map(placeOf).map(describePlace)).toEqual(["1:3", "1:11", "3:2", "5:1", "6:3"]);
});

test.each([
  ["a = 1\na = 2", /^2:1 Invalid TOML: .*redefine.*Remove or rename/],
  ["a = hello", /^1:5 Invalid TOML: .*text needs quotes/],
  ['a = "C:\\dir"', /^1:\d+ Invalid TOML: .*single quotes/],
  ["a = [1", /^1:\d+ Invalid TOML/],
  ["a = 2021-02-30", /^1:5 "2021-02-30" is no real date/],
  [`a = ${"[".repeat(100_000)}`, /limit of 500 levels/],
  [`a = ${"{a=".repeat(100_000)}`, /limit of 500 levels/],
  [`${"a.".repeat(500)}a = 1`, /limit of 500 levels/],
  [" ".repeat(10_000_001), /limit of 10,000,000 characters for TOML/],
])("refuses bad input %#", (text, problem) => {
  expect(problemOf(() => read(text))).toMatch(problem);
});
