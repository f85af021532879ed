import type { Problem } from "@tagwise/problems";

export interface ImportOptions {
  /** The file's content, in place of reading it. `file` then only names it. */
  text?: string;
  /** By default the file's extension decides, or else its content. */
  format?: "json" | "yaml" | "toml";
  /** How to read `yes`, `0644` and the like. By default as 1.2 does, with a warning for each. */
  yamlVersion?: "1.1" | "1.2";
}

export interface ImportResult {
  /** A JSX module whose default export is the file's data. */
  code: string;
  /** Whatever building `code` will not give back exactly as the file has it. */
  warnings: Problem[];
}

/**
 * Turns a JSON, YAML or TOML file into a JSX config, comments included. It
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
