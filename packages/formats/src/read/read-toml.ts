import { dateTime } from "@tagwise/json-jsx";
import type { DataFile } from "./data-file.ts";
import { parseToml } from "./parse-toml.ts";
import { SourceText } from "./source-text.ts";
import { toDataFile } from "./to-data-file.ts";

/** Reads TOML. Its dates and times become `dateTime()` values. */
export function readToml(text: string, file: string): DataFile {
  const source = new SourceText(text, file);
  return toDataFile(parseToml(source), source, dateTime);
}
