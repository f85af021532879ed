import addFormats from "ajv-formats";
import Ajv2020, { _, Name, type KeywordCxt, type ValidateFunction } from "ajv/dist/2020.js";
import { compilePattern } from "./compile-pattern.ts";
import { SIZE_LIMITS } from "./drafts.ts";
import { IN_PLACE, REFERENCES, type Keywords, type Rule } from "./rule.ts";

/** The keyword that stands for each subschema. Its failure's `params.outcome` is the subschema's. */
export const FOLLOW = "followEdge";

const LEFT_TO_AJV = ["type", "pattern", "format", "required", "dependentRequired"];

let ajv: Ajv2020 | undefined;
const compiled = new Map<string, ValidateFunction>();

/**
 * Has Ajv compile one level of a schema. For each subschema the function calls
 * `this.follow(edgeIndex, value)`, so only what a config reaches is ever compiled, and failures
 * keep the shape of the schema, which Ajv's flat list of errors loses.
 */
export function compileRule(rule: Rule, tracksEvaluated: boolean): ValidateFunction {
  const schema = rule.never ? false : oneLevel(rule, tracksEvaluated);
  const text = JSON.stringify(schema);
  if (!compiled.has(text)) compiled.set(text, (ajv ??= createAjv()).compile(schema));
  return compiled.get(text)!;
}

function oneLevel({ keywords, edges }: Rule, tracksEvaluated: boolean): Keywords {
  const schema: Keywords = {};
  for (const keyword in keywords) {
    if (LEFT_TO_AJV.includes(keyword)) schema[keyword] = keywords[keyword];
    if (SIZE_LIMITS.includes(keyword)) schema[keyword] = Number(keywords[keyword]);
  }
  edges.forEach(({ keyword, key }, index) => {
    const merge = tracksEvaluated && IN_PLACE.includes(keyword);
    const follow = {
      [FOLLOW]: { index, merge, optional: ["anyOf", "oneOf", "if"].includes(keyword) },
    };
    if (REFERENCES.includes(keyword) || keyword === "allOf") (schema.allOf ??= []).push(follow);
    else if (typeof key === "number") (schema[keyword] ??= []).push(follow);
    else if (key === undefined) schema[keyword] = follow;
    // Ajv passes over a property of this name.
    else if (key === "__proto__") (schema.patternProperties ??= {})["^__proto__$"] = follow;
    else (schema[keyword] ??= {})[key] = follow;
  });
  return schema;
}

function createAjv(): Ajv2020 {
  const regExp = Object.assign((source: string) => compilePattern(source), { code: "" });
  const instance = new Ajv2020({
    allErrors: true,
    ownProperties: true,
    strict: false,
    logger: false,
    messages: false,
    meta: false,
    validateSchema: false,
    code: { regExp, optimize: false },
  });
  addFormats(instance, { keywords: false });
  return instance.addKeyword({
    keyword: FOLLOW,
    error: {
      message: "",
      params: ({ params }) => _`{index: ${params.index}, outcome: ${params.outcome}}`,
    },
    code(context: KeywordCxt) {
      const { gen, data, schema, it } = context;
      const outcome = gen.const("outcome", _`this.follow(${schema.index}, ${data})`);
      const failed = _`${outcome}.failures.length > 0`;
      if (schema.merge) {
        // An alternative that fails has evaluated nothing. Any other failure is reported as it is.
        const seen = gen.const(
          "seen",
          schema.optional ? _`${failed} ? {items: 0} : ${outcome}` : outcome,
        );
        const props = gen.var(
          "props",
          _`${seen}.props === true || {__proto__: null, ...${seen}.props}`,
        );
        context.mergeEvaluated({ ...it, props, items: gen.var("items", _`${seen}.items`) }, Name);
      }
      context.setParams({ index: schema.index, outcome });
      context.fail(failed);
    },
  });
}
