import { readText } from "../read/read-text.ts";
import { SourceText } from "../read/source-text.ts";
import type { Problem } from "../tagwise-error.ts";
import { checkImportSize } from "./import-limits.ts";
import { outline } from "./outline.ts";
import { parseConfig } from "./parse-config.ts";
import { prettify } from "./prettify.ts";
import { MULTI_ADVICE, writeModule } from "./write-module.ts";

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
  const text = options.text?.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n") ?? readText(file);
  const source = new SourceText(text, file);
  checkImportSize(source);
  const tree = parseConfig(source, options.format, options.yamlVersion);
  const code = await prettify(writeModule(tree, outline(tree, source), source));
  const warnings = source.warnings();
  if (tree.multi) warnings.unshift({ file, message: MULTI_ADVICE });
  return { code, warnings };
}
