import { serialize } from "node:v8";
import { Inputs, readSchemaFile } from "@tagwise/config";
import { type Schema, loadSchema } from "@tagwise/schema";

interface Kept {
  schema: Schema;
  onDisk: Inputs;
  /** Each file that was asked for, and its unsaved text at the time. */
  texts: Map<string, string | undefined>;
}

const MAX_KEPT = 32;
const kept = new Map<string, Kept>();

export type SchemaLoader = (given: string | object, context: { configFile: string }) => Schema;

/** Loads schemas for one run. Reading a large one takes longer than the run, so they are kept. */
export function schemaLoader(buffers: Map<string, string>, inputs: Inputs): SchemaLoader {
  function isCurrent({ onDisk, texts }: Kept): boolean {
    return !onDisk.changed() && [...texts].every(([file, text]) => buffers.get(file) === text);
  }

  function load(given: string | object, configFile: string): Kept {
    const [onDisk, texts]: [Inputs, Kept["texts"]] = [new Inputs(), new Map()];
    const schema = loadSchema(given, {
      configFile,
      readData(file) {
        onDisk.add(file);
        inputs.add(file);
        texts.set(file, buffers.get(file));
        return readSchemaFile(file, { text: buffers.get(file) });
      },
    });
    return { schema, onDisk, texts };
  }

  return (given, { configFile }) => {
    const key = keyOf(given, configFile);
    const known = kept.get(key);
    const entry = known && isCurrent(known) ? known : load(given, configFile);
    for (const file of entry.texts.keys()) inputs.add(file);
    // A Map keeps its order, so the first is the one that has gone unused the longest.
    kept.delete(key);
    kept.set(key, entry);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value!);
    return entry.schema;
  };
}

/** The references of a schema that is not a file start at the config. */
function keyOf(given: string | object, configFile: string): string {
  if (typeof given === "string") return /^https?:/.test(given) ? `${configFile} ${given}` : given;
  return `${configFile} ${serialize(given).toString("latin1")}`;
}
