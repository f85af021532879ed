const fc = require("fast-check");

const key = fc.constantFrom("a", "b", "ab");
const scalar = fc.constantFrom(0, 1, 2.5, "", "a", "ab", true, null);
const byKey = (held) => fc.dictionary(key, held, { noNullPrototype: true });

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    byKey(tie("value")),
  ),
}));

const keys = fc.uniqueArray(key, { minLength: 1 });

/** Schemas made of `keywordsOf({ inner, part })`: subschemas for the value itself, and for its parts. */
function schemas(keywordsOf) {
  return fc.letrec((tie) => {
    const inner = fc.oneof({ maxDepth: 3 }, fc.boolean(), { arbitrary: tie("schema"), weight: 5 });
    const part = fc.oneof(inner, inner, fc.constant({ $ref: "#" }));
    const entry = fc.oneof(
      ...Object.entries(keywordsOf({ inner, part })).map(([name, held]) =>
        held.map((it) => [name, it]),
      ),
    );
    return { schema: fc.array(entry, { minLength: 1, maxLength: 4 }).map(Object.fromEntries) };
  }).schema;
}

function applicators({ inner, part }) {
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  return {
    type: fc.constantFrom("object", "array", "string", "integer", ["number", "null"]),
    required: keys,
    properties: byKey(part),
    patternProperties: byKey(part),
    additionalProperties: part,
    items: part,
    ...{ allOf: several, anyOf: several, oneOf: several },
    ...{ not: inner, if: inner, then: inner, else: inner },
  };
}

const draft07Schema = schemas((sub) => ({
  ...applicators(sub),
  enum: fc.uniqueArray(scalar, { minLength: 1 }),
  const: value,
  minimum: fc.nat(2),
  maxLength: fc.nat(2),
  pattern: fc.constant("^a"),
  minItems: fc.nat(2),
  uniqueItems: fc.boolean(),
  dependencies: byKey(fc.oneof(keys, sub.inner)),
  propertyNames: sub.inner,
}));

const anyDraft2020Schema = schemas((sub) => ({
  ...applicators(sub),
  const: value,
  uniqueItems: fc.boolean(),
  dependentSchemas: byKey(sub.inner),
  prefixItems: fc.array(sub.part, { minLength: 1, maxLength: 2 }),
  contains: sub.part,
  minContains: fc.nat(2),
  maxContains: fc.nat(2),
  unevaluatedProperties: sub.part,
  unevaluatedItems: sub.part,
}));

/** Most are closed at the top, so that the verdict shows what was evaluated. */
const draft2020Schema = fc
  .tuple(anyDraft2020Schema, anyDraft2020Schema, fc.nat(3))
  .map(([schema, definition, form]) => ({
    ...(form > 0 && { unevaluatedProperties: false, unevaluatedItems: false }),
    ...(form > 2 && { $ref: "#/$defs/base", $defs: { base: definition } }),
    ...schema,
  }));

module.exports = { draft07Schema, draft2020Schema, scalar, value };
