const Ajv07 = require("ajv");
const fc = require("fast-check");
const { MAX_DEPTH } = require("@tagwise/problems");
const { draft07Schema, draft2020Schema, scalar, value } = require("./arbitraries.js");
const load = require("./load.js");

const compile = (schema) => load(schema).validate;

test("alternatives that all recurse are checked at the limit of nesting, with one error", () => {
  const branch = (kind) => ({
    type: "object",
    properties: { next: { $ref: "#" }, kind: { const: kind } },
  });
  const check = compile({ oneOf: ["a", "b", "c"].map(branch) });
  let value = { kind: "other" };
  for (let depth = 1; depth < MAX_DEPTH; depth++) value = { kind: "b", next: value };
  expect(check(value)).toEqual([
    {
      path: [...Array(MAX_DEPTH - 1).fill("next"), "kind"],
      message: 'Expected "a", "b" or "c", but found the string "other".',
    },
  ]);
});

test("the verdict is that of plain Ajv, and every path leads to a value", () => {
  const ajv = new Ajv07({ strict: false, allErrors: true });

  fc.assert(
    fc.property(draft07Schema, fc.array(value, { minLength: 10 }), (given, values) => {
      const [ours, theirs] = [compile(given), ajv.compile(given)];
      for (const each of values) {
        const violations = ours(each);
        expect(violations.length === 0).toBe(theirs(each));
        for (const { path, message } of violations) {
          expect(path.reduce((holder, step) => holder[step], each)).toBeDefined();
          expect(message).not.toMatch(/undefined|\[object| {2}/);
        }
      }
    }),
  );
});

test("a skipped value fails only where every value in its place would", () => {
  const holder = fc.constantFrom(
    { hold: (part, other) => ({ a: part, b: other }), path: ["a"] },
    { hold: (part, other) => [other, part], path: [1] },
    { hold: (part) => ({ b: { a: part } }), path: ["b", "a"] },
  );
  const parts = fc.array(value, { minLength: 10 });
  fc.assert(
    fc.property(draft2020Schema, holder, scalar, parts, (schema, { hold, path }, other, all) => {
      const check = compile(schema);
      const violations = check(hold("tagged", other), { skip: [path] });
      if (all.some((part) => check(hold(part, other)).length === 0)) expect(violations).toEqual([]);
      for (const { message } of violations) expect(message).not.toMatch(/Symbol|undefined/);
    }),
  );
});

test("a value that is wrong throughout gets its first faults, and none for what was left unchecked", () => {
  const row = { prefixItems: [true], items: { type: "boolean" } };
  const check = compile({ allOf: [{ items: row }], unevaluatedItems: false });
  const violations = check(Array(300).fill(Array(300).fill(0)));
  expect(violations[0].path).toEqual([0, 1]);
  expect(violations.length).toBeLessThan(20_000);
  expect(violations.filter(({ path }) => path.length !== 2)).toEqual([]);
});
