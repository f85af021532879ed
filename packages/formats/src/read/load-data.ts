import { type Format, formatOfFile } from "../format.ts";
import type { DataFile } from "./data-file.ts";
import { readText } from "./read-text.ts";

// Each parser is slow to load, and most builds need none.
const readers = {
  json: (): typeof import("./read-json.ts") => require("./read-json.ts"),
  yaml: (): typeof import("./read-yaml.ts") => require("./read-yaml.ts"),
  toml: (): typeof import("./read-toml.ts") => require("./read-toml.ts"),
};

export interface ReadOptions {
  /** The file's content, in place of reading it. */
  text?: string;
  format?: Format;
  /** Makes the value of a TOML date or time, which is otherwise a string. */
  dateTime?: (text: string) => unknown;
}

/** Reads JSON, YAML or TOML. Where the extension does not say which, it is JSON if it starts like it, or else YAML. */
export function loadData(file: string, options: ReadOptions = {}): DataFile {
  const { text = readText(file) } = options;
  const format = options.format ?? formatOfFile(file) ?? (/^\s*[{[/]/.test(text) ? "json" : "yaml");
  if (format === "json") return readers.json().readJson(text, file);
  if (format === "yaml") return readers.yaml().readYaml(text, file);
  return readers.toml().readToml(text, file, options.dateTime);
}
