import type { Inputs } from "@tagwise/config";
import { type Output, schemaOf } from "@tagwise/config/inspect";
import { type Data, schemaView, withoutVerbatim } from "@tagwise/formats";
import type { Path } from "@tagwise/problems";
import type { Schema } from "@tagwise/schema";
import { schemaLoader } from "./kept-schemas.ts";
import type { Run } from "./run.ts";

/** One document of an output, as a schema sees it. `value` is a copy. */
export interface Document {
  value: unknown;
  skip: Path[];
}

export function documentsOf({ hasDocuments }: Output, data: Data): Data[] {
  return hasDocuments && Array.isArray(data) ? data : [data];
}

export function viewOf(data: Data): Document {
  return { value: withoutVerbatim(data), skip: schemaView(data).skip };
}

/** Undefined also where the schema is broken, which the diagnostics tell. */
export async function schemaFor(
  output: Output,
  { value }: Document,
  { config, options }: Run,
  inputs: Inputs,
): Promise<Schema | undefined> {
  try {
    const chosen = await schemaOf(output, value, config);
    return chosen === undefined
      ? undefined
      : schemaLoader(options.buffers, inputs)(chosen, { configFile: config });
  } catch {
    return undefined;
  }
}
