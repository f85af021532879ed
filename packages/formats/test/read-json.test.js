import fc from "fast-check";
import { loadData } from "@tagwise/formats";
import { describePlace, problemOf, warningsOf } from "../../../test/read-problems.js";

const read = (text) => loadData("a.json", { text });

test("any JSON reads as JSON.parse reads it, with or without a comment", () => {
  const safe = (_key, value) => (Number.isInteger(value) ? value % 2 ** 53 : value);
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      const text = JSON.stringify(value, safe, 1);
      for (const variant of [text, `// note\n${text}`])
        expect(JSON.stringify(read(variant).value)).toBe(JSON.stringify(JSON.parse(text)));
    }),
  );
});

test("takes comments and trailing commas, and leaves their likes in strings alone", () => {
  const { value, warnings } = read('/* a */ {"url": "http://x/*,]", // b\n "list": [1, 2,],}');
  expect(value).toEqual({ url: "http://x/*,]", list: [1, 2] });
  expect(warnings).toEqual([]);
});

test.each(["", "// slow path\n"])("__proto__ is an ordinary key (%j)", (prefix) => {
  const { value } = read(`${prefix}{"__proto__": {"admin": true}}`);
  expect(Object.keys(value)).toEqual(["__proto__"]);
  expect(value.admin).toBeUndefined();
});

test.each([
  ["9007199254740991", 9007199254740991],
  ["9007199254740992", 9007199254740992n],
  ["-9007199254740993", -9007199254740993n],
  ["1e21", 1e21],
  ["0.50", 0.5],
  ["-0", -0],
])("reads the number %s", (text, value) => {
  expect(read(`[${text}]`)).toMatchObject({ value: [value], warnings: [] });
});

test("lists floats that look like integers", () => {
  expect(read('{"a": [1, 2.0], "b": 1e3, "c": 1.5}').wholeFloats).toEqual([["a", 1], ["b"]]);
});

test.each([
  ['{"a": 1,\n "a": 2}', { a: 2 }, /^2:2 The key "a" repeats the one on line 1/],
  ['{"a": 1, "\\u0061": 2}', { a: 2 }, /^1:10 The key "a" repeats/],
  ['{"b": 1, "7": 2}', { b: 1, 7: 2 }, /^1:10 The key "7" moves/],
  ['[{"2": 1, "1": 2}]', [{ 1: 2, 2: 1 }], /^1:11 The key "1" moves/],
  ["[0.12345678901234567890]", [0.12345678901234568], /^1:2 .*cannot hold.*decimal\(/],
  ["[1e-400]", [0], /^1:2 .*reads 0/],
])("warns of what changes in %j", (text, value, warning) => {
  expect(read(text).value).toEqual(value);
  expect(warningsOf(read(text))).toEqual([expect.stringMatching(warning)]);
});

test("integer keys that stay in place need no warning", () => {
  expect(read('{"1": 0, "2": 0, "a": 0, "01": 0, "4294967295": 0}').warnings).toEqual([]);
});

test.each([
  ["", /^1:1 The file holds no JSON value/],
  ['{"a": 1\n "b": 2}', /^2:2 A comma is missing/],
  ["{'a': 1}", /^1:2 "'a'" is not JSON\. Put keys and strings in double quotes/],
  ['{"a": "C:\\dir"}', /^1:7 .*unknown escape/],
  ['{"a": [1}', /^1:9 /],
  ['{"a": 1', /^1:8 An object is still open/],
  ["{} {}", /^1:4 A JSON file holds one value/],
  ["[1,,2]", /^1:4 A value is missing/],
  ["[007]", /^1:3 /],
  ["[1-2]", /^1:3 /],
  ["[NaN]", /^1:2 "NaN" is not JSON/],
  ["[1e400]", /^1:2 This number is too large/],
  ["[".repeat(501) + "]".repeat(501), /^1:501 .*limit of 500 levels/],
  ["[".repeat(100_000), /^1:501 .*limit of 500 levels/],
])("refuses bad input %#", (text, problem) => {
  expect(problemOf(() => read(text))).toMatch(problem);
});

test("reads nesting at the limit", () => {
  const text = "[".repeat(500) + "]".repeat(500);
  expect(JSON.stringify(read(`${text} // note`).value)).toBe(text);
});

test("finds the place of a key or an item", () => {
  const { placeOf } = read('{\n  "a": [1,\n    {"b": 2}]\n}');
  const paths = [[], ["a"], ["a", 0], ["a", "1", "b"]];
  expect(paths.map(placeOf).map(describePlace)).toEqual(["1:1", "2:3", "2:9", "3:6"]);
  expect(placeOf(["a"]).file).toBe("a.json");
  for (const path of [["x"], ["a", 2], ["a", "length"], ["a", 0, "b"]])
    expect(placeOf(path)).toBeUndefined();
});
