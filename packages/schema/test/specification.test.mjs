// @hyperjump/json-schema passes the whole of the official test suite, and stands for the specification.
import { registerSchema, unregisterSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import fc from "fast-check";
import arbitraries from "./arbitraries.js";
import ours from "./load.js";

const DRAFT = "https://json-schema.org/draft/2020-12/schema";

async function theirs(schema) {
  registerSchema(schema, "urn:test:schema", DRAFT);
  const check = await validate("urn:test:schema");
  unregisterSchema("urn:test:schema");
  return (value) => check(value).valid;
}

test("evaluated keys and items are those of draft 2020-12", async () => {
  const values = fc.array(arbitraries.value, { minLength: 20 });
  await fc.assert(
    fc.asyncProperty(arbitraries.draft2020Schema, values, async (schema, all) => {
      const [{ validate: check }, isValid] = [
        ours({ $schema: DRAFT, ...schema }),
        await theirs(schema),
      ];
      expect(all.filter((value) => (check(value).length === 0) !== isValid(value))).toEqual([]);
    }),
  );
});
