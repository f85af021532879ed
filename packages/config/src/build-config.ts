import {
  type Data,
  FORMATS,
  type Format,
  formatOfFile,
  outputNameOf,
  serialise,
} from "@tagwise/formats";
import { type Problem, TagwiseError, formatPath } from "@tagwise/problems";
import { checkValue } from "./check/check-value.ts";
import { type ConfigOptions, type Evaluated, evaluateConfig } from "./evaluate-config.ts";
import type { Inputs } from "./inputs.ts";
import { toTagwiseError } from "./load/thrown-problem.ts";

export interface BuildOptions extends ConfigOptions {
  /** By default what the config's name says, as in `ci.yaml.jsx`, or else JSON. */
  format?: Format;
  /** Write a top-level array as several YAML documents, as `export const multi = true` does. */
  multi?: boolean;
  /** A JSON Schema, or its path. It takes the place of the config's `export const schema`. */
  schema?: string | object;
}

export interface Built {
  data: Data;
  text: string;
  format: Format;
  warnings: Problem[];
}

/**
 * Loads, evaluates, checks and serialises one config. `aroundRerun` wraps the
 * second run that finds the places of faults.
 */
export async function buildConfig(
  file: string,
  options: BuildOptions,
  inputs: Inputs,
  aroundRerun: <T>(run: () => Promise<T>) => Promise<T> = (run) => run(),
): Promise<Built> {
  const format =
    options.format ?? formatOfFile(outputNameOf(file, options.multi ? "yaml" : "json"))!;
  if (!FORMATS.includes(format))
    throw new TypeError(`format must be one of ${FORMATS.join(", ")}.`);
  if (options.multi && format !== "yaml") {
    throw new TagwiseError({
      file,
      message: `Only YAML has several documents, and this output is ${format.toUpperCase()}.`,
    });
  }

  const config = await evaluateConfig(file, options, inputs);
  const hasDocuments = options.multi || config.multi === true;
  const multi = hasDocuments && format === "yaml";
  try {
    const checked = checkValue(config.value, format);
    const { data } = checked;
    let { faults } = checked;
    if (faults.length === 0 && multi && !Array.isArray(data)) {
      faults = [
        { path: [], message: "Several documents need an array at the top. Wrap them in <List>." },
      ];
    }
    if (faults.length === 0 && (options.schema ?? config.schema) !== undefined) {
      const { schemaFaults } = await import("./check/schema-faults.ts");
      faults = schemaFaults(
        data,
        config,
        { schema: options.schema, multi: hasDocuments && Array.isArray(data) },
        inputs,
      );
    }
    if (faults.length > 0) {
      const { placeFaults } = await import("./check/place-faults.ts");
      throw new TagwiseError(await aroundRerun(() => placeFaults(faults, config, options)));
    }
    const warnings = [
      ...config.warnings,
      ...(format === "toml" ? wholeFloatWarnings(config) : []),
      ...(multi ? falseDocumentWarnings(data as Data[], file) : []),
    ];
    return { data, text: serialise(checked, format, multi), format, warnings };
  } catch (error) {
    // The config's getters and toJSON methods run during the check.
    throw toTagwiseError(error, { file });
  }
}

/** A Fragment keeps the `false` of a failed `&&`, which is seldom meant as a document. */
function falseDocumentWarnings(documents: Data[], file: string): Problem[] {
  const message = `[${documents.indexOf(false)}]: This document is just false. To leave it out, use <List> in place of <>.`;
  return documents.includes(false) ? [{ file, message }] : [];
}

function wholeFloatWarnings(config: Evaluated): Problem[] {
  return [...config.data].flatMap(([file, { wholeFloats = [], placeOf }]) =>
    wholeFloats.map((path) => ({
      file,
      place: placeOf(path),
      message:
        `${formatPath(path)}: JavaScript reads this float as a whole number, which TOML writes as an integer. ` +
        `To keep it a float, set it in the config with decimal("…").`,
    })),
  );
}
