import fc from "fast-check";
import { stringify } from "yaml";
import { loadData } from "@tagwise/formats";
import { problemOf } from "../../../test/read-problems.js";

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

test("one anchor may be used thousands of times", () => {
  const uses = lines(2000, (i) => `j${i}: {<<: *base, same: *base}`);
  const { value } = read(`base: &base {image: node, tags: [a, b]}\n${uses}`);
  expect(value.j1999).toEqual({ ...value.base, same: { image: "node", tags: ["a", "b"] } });
});

const chain = (first, count, link) =>
  `a0: &a0 ${first}\n${lines(count, (i) => `a${i + 1}: &a${i + 1} ${link(`*a${i}`, i)}`)}`;

test.each([
  [`a: ${"1".repeat(100_001)}`, /limit of 100,000 characters/],
  [`a: |+\n x${"\n".repeat(1_000_001)}`, /limit of 1,000,000 lines/],
  ["[".repeat(100_000), /limit of 500 levels/],
  [`${"- ".repeat(501)}x`, /limit of 500 levels/],
  [chain("[]", 600, (alias) => `[${alias}]`), /limit of 500 levels/],
  [chain("[x]", 60, (alias) => `[${alias}, ${alias}]`), /limit of 20,000,000 values/],
  [chain("x".repeat(100_000), 13, (alias) => `[${alias}, ${alias}]`), /limit of 20,000,000/],
  [chain("{}", 2000, (alias, i) => `{<<: ${alias}, k${i}: 1}`), /limit of 500,000 keys/],
  [" ".repeat(10_000_001), /limit of 10,000,000 characters for YAML/],
])("refuses input past a limit %#", (text, problem) => {
  expect(problemOf(() => read(text))).toMatch(problem);
});

test("reads nesting at the limit", () => {
  expect(read(`${"- ".repeat(500)}x`).value.flat(Infinity)).toEqual(["x"]);
});

test("a long run of comments and blank lines changes nothing", () => {
  const gap = "  # note\n\n \n".repeat(100);
  const { value, placeOf } = read(`a:\n${gap}  b: [1,\n${gap}   2]\n${gap}  c:\n${gap}d: 3\n`);
  expect(value).toEqual({ a: { b: [1, 2], c: null }, d: 3 });
  expect(placeOf(["a", "c"])).toMatchObject({ line: 904, column: 3 });
});
