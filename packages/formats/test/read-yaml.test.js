import fc from "fast-check";
import { stringify } from "yaml";
import { loadData } from "@tagwise/formats";
import { describePlace, problemOf, warningsOf } from "../../../test/read-problems.js";

const read = (text) => loadData("a.yaml", { text });
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

test("reads back whatever the yaml package writes", () => {
  const safe = (_key, value) => (Number.isInteger(value) ? value % 2 ** 53 : value);
  fc.assert(
    fc.property(fc.jsonValue(), fc.constantFrom("block", "flow"), (value, collectionStyle) => {
      const json = JSON.stringify(value, safe);
      fc.pre(!json.includes('"<<"'));
      const text = stringify(JSON.parse(json), { collectionStyle });
      expect(JSON.stringify(read(text).value)).toBe(json);
    }),
  );
});

test.each([
  ["~", null],
  ["", null],
  ["True", true],
  ["+12", 12],
  ["0x1F", 31],
  ["007", 7],
  ["-.5", -0.5],
  ["1.5e+3", 1500],
  ["-.inf", -Infinity],
  [".NaN", NaN],
  ["18446744073709551615", 18446744073709551615n],
  ["e3", "e3"],
  ["1.2.3", "1.2.3"],
  ["8080:80", "8080:80"],
  ['"yes"', "yes"],
  ["!!str 1", "1"],
  ["! 1", "1"],
  ['!!int "1"', 1],
  ["!!float 1", 1],
  ["!!bool yes", true],
  ["|\n  # kept\n  1", "# kept\n1\n"],
])("reads %j, on which the versions agree", (text, value) => {
  expect(read(`a: ${text}\n`)).toMatchObject({ value: { a: value }, warnings: [] });
});

test.each([
  ["yes", "yes", true],
  ["Off", "Off", false],
  ["n", "n", false],
  ["0644", 644, 420],
  ["-010", -10, -8],
  ["08", 8, "08"],
  ["0o17", 15, "0o17"],
  ["0b101", "0b101", 5],
  ["1_000", "1_000", 1000],
  ["1e3", 1000, "1e3"],
  ["22:22", "22:22", 1342],
  ["1:30.5", "1:30.5", 90.5],
])("warns of %s, unless the file names its version", (text, modern, old) => {
  const file = read(`a: ${text}`);
  expect(file.value).toEqual({ a: modern });
  expect(warningsOf(file)).toEqual([expect.stringMatching(/^1:4 .*YAML 1\.1.*%YAML/)]);
  expect(read(`%YAML 1.2\n---\n${text}`)).toMatchObject({ value: modern, warnings: [] });
  expect(read(`%YAML 1.1\n---\n${text}`)).toMatchObject({ value: old, warnings: [] });
});

test.each([
  ["a: 2020-01-01", { a: "2020-01-01" }, /^1:4 .*to YAML 1\.1 it is a date/],
  ["%YAML 1.1\n---\n2020-01-01 1:02:03 -5", "2020-01-01 1:02:03 -5", /^3:1 .*a date/],
  ["on: push", { on: "push" }, /^1:1 The key "on" .*YAML 1\.1 it is the boolean true/],
  ["3.10: x", { "3.10": "x" }, /^1:1 The key "3.10" is read as a string.* the number 3\.1/],
  ["~: x", { "~": "x" }, /^1:1 The key "~" .* null/],
  ["a: 1\na: 2", { a: 2 }, /^2:1 The key "a" repeats the one on line 1/],
  ['a: 1\n"0": 2', { a: 1, 0: 2 }, /^2:1 The key "0" moves/],
  ["a: 1\n---\n", [{ a: 1 }, null], /^2:1 This document is empty.*"---"\.$/],
  ["# a\n---\n# b\n---\na: 1\n---\n", [null, { a: 1 }, null], /^2:1 .* has 2 empty documents/],
  ["a: 0.1000000000000000000001", { a: 0.1 }, /^1:1 .*cannot hold/],
])("warns of what changes in %j", (text, value, warning) => {
  expect(read(text).value).toEqual(value);
  expect(warningsOf(read(text))).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ["", null],
  ["# only a comment\n", null],
  ["---\na: 1\n...\n", { a: 1 }],
  ["a: 1\n---\n- 2\n--- null\n--- ''\n--- !!str\n", [{ a: 1 }, [2], null, "", ""]],
  ["---\n", null],
  ["[a: 1, {b}]", [{ a: 1 }, { b: null }]],
  ["&k a: 1\nb: *k\nc: {*k : 2}", { a: 1, b: "a", c: { a: 2 } }],
  ["[&a 1, *a, &a 2, *a]", [1, 1, 2, 2]],
  ['"<<": {a: 1}', { "<<": { a: 1 } }],
])("reads %j", (text, value) => {
  expect(read(text)).toMatchObject({ warnings: [] });
  expect(read(text).value).toEqual(value);
});

test("own keys beat merged ones, and an earlier merge beats a later", () => {
  const { value } = read(
    "- &a {p: a, q: a}\n- &b {q: b, r: b, s: b}\n- {p: own, <<: [*a, *b], s: own}",
  );
  expect(JSON.stringify(value[2])).toBe('{"p":"own","q":"a","r":"b","s":"own"}');
});

test("__proto__ is an ordinary key, merged too", () => {
  const { value } = read("a: &a {__proto__: {admin: true}}\nb: {<<: *a}");
  expect(Object.keys(value.b)).toEqual(["__proto__"]);
  expect(value.b.admin).toBeUndefined();
});

test("places follow aliases, merge keys and documents", () => {
  const { placeOf } = read("a: &a\n  k: 1\nb: *a\nc:\n  <<: *a\n  l:\n    - x\n---\nd: 1");
  const paths = [
    [0, "b"],
    [0, "b", "k"],
    [0, "c", "k"],
    [0, "c", "l", 0],
    [1, "d"],
  ];
  expect(paths.map(placeOf).map(describePlace)).toEqual(["3:1", "2:3", "2:3", "7:5", "9:1"]);
});

test("one anchor may be used thousands of times", () => {
  const uses = lines(2000, (i) => `j${i}: {<<: *base, same: *base}`);
  const { value } = read(`base: &base {image: node, tags: [a, b]}\n${uses}`);
  expect(value.j1999).toEqual({ ...value.base, same: { image: "node", tags: ["a", "b"] } });
});

const chain = (first, count, link) =>
  `a0: &a0 ${first}\n${lines(count, (i) => `a${i + 1}: &a${i + 1} ${link(`*a${i}`, i)}`)}`;

test.each([
  ["a: !Ref bucket", /^1:4 The tag !Ref cannot be kept/],
  ["a: !If\n  - x", /^1:4 The tag !If cannot be kept/],
  ["a: !!binary aGk=", /^1:4 The tag !!binary cannot be kept/],
  ["a: !!set {b}", /^1:4 The tag !!set cannot be kept/],
  ["a: !!int x", /^1:10 "x" is no !!int/],
  ["a: *.js", /^1:4 The alias \*\.js has no anchor.*quotes/],
  ["a: &a 1\n---\nb: *a", /^3:4 The alias \*a has no anchor/],
  ["a: &a [*a]", /^1:8 The alias \*a is inside its own anchor/],
  ["a: {{ name }}", /^1:5 A key must be text.*quotes/],
  ["<<: 1", /^1:1 The merge key << takes a mapping/],
  ["a:\n\tb: 1", /^2:1 Invalid YAML.*Indent with spaces/],
  ["a: b: c", /^1:4 Invalid YAML.*quotes/],
  ['a: "open', /^1:9 Invalid YAML/],
  ["a: 1.0e+999", /^1:1 This number is too large/],
  ["[".repeat(100_000), /limit of 500 levels/],
  [`${"- ".repeat(501)}x`, /limit of 500 levels/],
  [chain("[]", 600, (alias) => `[${alias}]`), /limit of 500 levels/],
  [chain("[x]", 60, (alias) => `[${alias}, ${alias}]`), /limit of 20,000,000 values/],
  [chain("x".repeat(100_000), 13, (alias) => `[${alias}, ${alias}]`), /limit of 20,000,000/],
  [chain("{}", 2000, (alias, i) => `{<<: ${alias}, k${i}: 1}`), /limit of 500,000 keys/],
  [" ".repeat(10_000_001), /limit of 10,000,000 characters for YAML/],
])("refuses bad input %#", (text, problem) => {
  expect(problemOf(() => read(text))).toMatch(problem);
});

test("reads nesting at the limit", () => {
  expect(read(`${"- ".repeat(500)}x`).value.flat(Infinity)).toEqual(["x"]);
});
