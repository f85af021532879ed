const Ajv07 = require("ajv");
const fc = require("fast-check");
const { MAX_DEPTH } = require("@tagwise/problems");
const { compileSchema } = require("../src/check-schema.ts");

const compile = (schema) => compileSchema(schema, { configFile: "/project/config.jsx" });
const draft04 = "http://json-schema.org/draft-04/schema#";
const draft07 = "http://json-schema.org/draft-07/schema#";
const draft2019 = "https://json-schema.org/draft/2019-09/schema";
const draft2020 = "https://json-schema.org/draft/2020-12/schema";
const big = 2n ** 53n;

/** A tree whose `strict` form closes every level, not only the top. */
const strictTree = ($schema, anchor, reference) => ({
  $schema,
  $id: "urn:strict",
  ...anchor,
  $ref: "urn:tree",
  unevaluatedProperties: false,
  $defs: { tree: { $id: "urn:tree", ...anchor, properties: { kids: { items: reference } } } },
});

test.each([
  ["a BigInt is an integer", { type: "integer" }, [1n, 10n ** 400n], [1.5, NaN, Infinity, "1"]],
  ["NaN and Infinity are numbers", { type: "number" }, [NaN, -Infinity, 1n], [null]],
  ["NaN is within no limit", { minimum: 0 }, [Infinity], [NaN, -Infinity]],
  ["a limit is exact past 2^53", { allOf: [{ maximum: big }] }, [big, 2 ** 53], [big + 1n]],
  ["an infinite limit", { exclusiveMaximum: Infinity }, [1e308], [Infinity]],
  [
    "a BigInt equals its number",
    { enum: [1, big + 1n, [1e21]] },
    [1n, big + 1n, [10n ** 21n]],
    [big, "1"],
  ],
  [
    "uniqueItems sees BigInts",
    { uniqueItems: true },
    [
      [big, big + 1n],
      [1, "1"],
    ],
    [[1, 1n]],
  ],
  [
    "multipleOf is decimal",
    { multipleOf: 0.01 },
    [0.07, 19.99, 1n, 1e300],
    [0.071, 1e-9, Infinity],
  ],
  ["multipleOf is exact past 2^53", { multipleOf: 2 }, [big], [big + 1n]],
  ["a BigInt as a size", { maxLength: 2n ** 63n, minLength: 1n }, ["a"], [""]],
  [
    "inherited keys are absent",
    { required: ["constructor"], properties: { toString: false } },
    [{ constructor: 1 }],
    [{}],
  ],
  [
    "__proto__ is a key",
    { properties: { ["__proto__"]: { type: "string" } }, additionalProperties: false },
    [{ ["__proto__"]: "a" }],
    [{ ["__proto__"]: 1 }],
  ],
  [
    "nothing is coerced or filled in",
    { properties: { a: { type: "number", default: 1 } }, required: ["a"] },
    [Object.freeze({ a: 1 })],
    [{}, { a: "1" }],
  ],
  [
    "draft 04's exclusive flags",
    { $schema: draft04, minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: false },
    [2, 3],
    [1, 4],
  ],
  [
    "draft 07's tuples",
    { $schema: draft07, items: [{ const: 1 }], additionalItems: false },
    [[1]],
    [[2], [1, 1]],
  ],
  [
    "draft 07 has no later keywords",
    { $schema: draft07, type: "object", unevaluatedProperties: false },
    [{ a: 1 }],
    [1],
  ],
  [
    "2020-12's tuples",
    { $schema: draft2020, prefixItems: [{ const: 1 }], items: { const: 2 } },
    [[1, 2]],
    [[1, 1]],
  ],
  [
    "unevaluatedItems",
    { anyOf: [{ items: { const: 1 } }, { prefixItems: [true] }], unevaluatedItems: false },
    [[1, 1, 1], [2]],
    [[2, 2]],
  ],
  [
    "$recursiveRef",
    strictTree(draft2019, { $recursiveAnchor: true }, { $recursiveRef: "#" }),
    [{ kids: [{ kids: [] }] }],
    [{ kids: [{ x: 1 }] }],
  ],
  [
    "$dynamicRef",
    strictTree(draft2020, { $dynamicAnchor: "node" }, { $dynamicRef: "#node" }),
    [{ kids: [{ kids: [] }] }],
    [{ kids: [{ x: 1 }] }],
  ],
  [
    "no $schema: any draft's keywords",
    { items: [{ minimum: 0, exclusiveMinimum: true }], unevaluatedItems: false },
    [[1]],
    [[0], [1, 1]],
  ],
  ["OpenAPI's nullable", { type: "string", nullable: true }, [null], [1]],
  [
    "unknown keywords and formats",
    { type: "string", format: "colour", "x-ui": { $ref: "gone" }, $async: true, id: "x" },
    ["a"],
    [1],
  ],
  [
    "harmless breaches of the meta-schema",
    { $schema: draft04, required: [], enum: [1, 1], description: 5 },
    [1],
    [2],
  ],
  ["needless escapes beside \\p", { pattern: String.raw`^\p{L}\-\_$` }, ["é-_"], ["p{L}-_"]],
  ["a pattern only for the old syntax", { pattern: String.raw`^[\w-.]{a}$` }, ["-{a}"], ["a"]],
  [
    "a reference to a meta-schema",
    { items: [draft04, draft07, draft2019, draft2020].map(($ref) => ({ $ref })) },
    [Array(4).fill({ not: { type: "null" } })],
    [0, 1, 2, 3].map((at) => [{}, {}, {}, {}].with(at, { not: { type: "nil" } })),
  ],
])("%s", (_name, schema, good, bad) => {
  const check = compile(schema);
  expect(good.flatMap(check)).toEqual([]);
  expect(bad.filter((value) => check(value).length === 0)).toEqual([]);
});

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
  const key = fc.constantFrom("a", "b", "ab");
  const scalar = fc.constantFrom(0, 1, 2.5, "", "a", "ab", true, null);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { noNullPrototype: true }),
    ),
  }));
  const { schema } = fc.letrec((tie) => {
    const inner = fc.oneof({ maxDepth: 3 }, fc.boolean(), { arbitrary: tie("schema"), weight: 5 });
    const part = fc.oneof(inner, inner, fc.constant({ $ref: "#" }));
    const several = fc.array(inner, { minLength: 1, maxLength: 3 });
    const keys = fc.uniqueArray(key, { minLength: 1 });
    const byKey = (held) => fc.dictionary(key, held, { noNullPrototype: true });
    const keywords = {
      type: fc.constantFrom("object", "array", "string", "integer", ["number", "null"]),
      enum: fc.uniqueArray(scalar, { minLength: 1 }),
      const: value,
      minimum: fc.nat(2),
      maxLength: fc.nat(2),
      pattern: fc.constant("^a"),
      minItems: fc.nat(2),
      uniqueItems: fc.boolean(),
      required: keys,
      dependencies: byKey(fc.oneof(keys, inner)),
      properties: byKey(part),
      patternProperties: byKey(part),
      additionalProperties: part,
      items: part,
      propertyNames: inner,
      ...{
        allOf: several,
        anyOf: several,
        oneOf: several,
        not: inner,
        if: inner,
        then: inner,
        else: inner,
      },
    };
    const entry = fc.oneof(
      ...Object.entries(keywords).map(([name, held]) => held.map((it) => [name, it])),
    );
    return { schema: fc.array(entry, { minLength: 1, maxLength: 4 }).map(Object.fromEntries) };
  });
  const ajv = new Ajv07({ strict: false, allErrors: true });

  fc.assert(
    fc.property(schema, fc.array(value, { minLength: 10 }), (given, values) => {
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
