import { normaliseText, readText } from "@tagwise/formats";
import { SourceText } from "@tagwise/formats/tree";
import type { ImportOptions, ImportResult } from "./import-config.ts";
import { checkImportSize } from "./import-limits.ts";
import { outline } from "./outline.ts";
import { parseConfig } from "./parse-config.ts";
import { prettify } from "./prettify.ts";
import { writeModule } from "./write-module.ts";

export async function convert(file: string, options: ImportOptions): Promise<ImportResult> {
  const text = typeof options.text === "string" ? normaliseText(options.text) : readText(file);
  const source = new SourceText(text, file);
  checkImportSize(source);
  const tree = parseConfig(source, options.format, options.yamlVersion);
  const code = await prettify(writeModule(tree, outline(tree, source), source));
  return { code, warnings: source.warnings() };
}
