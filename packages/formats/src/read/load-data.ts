import { formatOfFile } from "../format.ts";
import { onDemand } from "../on-demand.ts";
import type { DataFile } from "../read/data-file.ts";
import { readText } from "../read/read-text.ts";

/** Reads JSON, YAML or TOML. Where the extension does not say which, it is JSON if it starts like it, or else YAML. */
export function loadData(file: string, text: string = readText(file)): DataFile {
  const format = formatOfFile(file) ?? (/^\s*[{[/]/.test(text) ? "json" : "yaml");
  if (format === "json") return onDemand.readJson().readJson(text, file);
  if (format === "yaml") return onDemand.readYaml().readYaml(text, file);
  return onDemand.readToml().readToml(text, file);
}
