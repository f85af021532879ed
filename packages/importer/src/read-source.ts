import { normaliseText, readText } from "@tagwise/formats";
import { SourceText } from "@tagwise/formats/tree";
import { checkImportSize } from "./import-limits.ts";
import type { ImportOptions } from "./options.ts";

export function readSource(file: string, { text }: ImportOptions): SourceText {
  const source = new SourceText(
    typeof text === "string" ? normaliseText(text) : readText(file),
    file,
  );
  checkImportSize(source);
  return source;
}
