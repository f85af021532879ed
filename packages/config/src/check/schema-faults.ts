import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Data, type Fault, withoutVerbatim } from "@tagwise/formats";
import { TagwiseError } from "@tagwise/problems";
import { compileSchema } from "@tagwise/schema";
import type { Evaluated } from "../evaluate-config.ts";
import type { Inputs } from "../inputs.ts";
import { readData } from "../load/read-data.ts";
import { checkValue } from "./check-value.ts";

/** Validates against the schema that was given, or else the config's own. With `multi`, each document apart. */
export function schemaFaults(
  data: Data,
  config: Evaluated,
  { schema, multi }: { schema?: string | object; multi?: boolean },
  inputs: Inputs,
): Fault[] {
  const chosen =
    schema === undefined
      ? locate(config.schema, dirname(config.file), config.file)
      : locate(schema, ".", config.file);
  const validate = compileSchema(chosen, {
    configFile: config.file,
    readData(file) {
      inputs.add(file);
      return readData(file);
    },
  });
  const value = withoutVerbatim(data);
  if (!multi) return validate(value);
  return (value as unknown[]).flatMap((document, index) =>
    validate(document).map(({ path, message }) => ({ path: [index, ...path], message })),
  );
}

function locate(schema: unknown, folder: string, file: string): string | object {
  if (schema instanceof URL)
    return schema.protocol === "file:" ? fileURLToPath(schema) : schema.href;
  if (typeof schema === "string")
    return /^https?:\/\//.test(schema) ? schema : resolve(folder, schema);
  // A schema may itself be written as JSX.
  const { data, faults } = checkValue(schema, "yaml");
  if (faults.length === 0 && typeof data === "object" && data !== null)
    return withoutVerbatim(data) as object;
  throw new TagwiseError({
    file,
    message: "`schema` must be the path of a JSON Schema, or the schema as plain data.",
  });
}
