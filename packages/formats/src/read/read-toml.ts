import type { DataFile } from "./data-file.ts";
import { parseToml } from "./parse-toml.ts";
import { SourceText } from "./source-text.ts";
import { toDataFile } from "./to-data-file.ts";

/** Reads TOML. `dateTime` makes the values of its dates and times. */
export function readToml(
  text: string,
  file: string,
  dateTime?: (text: string) => unknown,
): DataFile {
  const source = new SourceText(text, file);
  return toDataFile(parseToml(source), source, dateTime);
}
