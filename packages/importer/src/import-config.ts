import type { Problem } from "@tagwise/problems";
import type { ImportOptions } from "./options.ts";

export interface ImportResult {
  /** A JSX module that builds to the file, with its comments and its layout. */
  code: string;
  /** Whatever building `code` will not give back exactly as the file has it. */
  warnings: Problem[];
}

/**
 * Turns a JSON, JSON5, YAML or TOML file into a JSX config, comments included. It
 * writes nothing, and rejects with a `TagwiseError` if the data cannot be kept.
 *
 * @example const { code, warnings } = await importConfig("ci.yaml");
 */
export async function importConfig(
  file: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  // Loaded now, so that a program that only builds pays for neither the parsers nor Prettier.
  return (await import("./convert.ts")).convert(file, options);
}

/** Rejects with a `TagwiseError` at the first value of a file that `built` does not have. */
export async function checkSameData(
  file: string,
  options: ImportOptions,
  built: string,
): Promise<void> {
  (await import("./compare.ts")).compare(file, options, built);
}
