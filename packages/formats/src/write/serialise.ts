import type { Data, Table } from "../data.ts";
import type { Format } from "../format.ts";
import { toJson } from "./to-json.ts";
import { toToml } from "./to-toml.ts";

// Slow to load.
const yamlWriter = (): typeof import("./to-yaml.ts") => require("./to-yaml.ts");

export interface Writable {
  data: Data;
  /** Whether it holds nothing that `JSON.stringify` would refuse or change. */
  ordinary: boolean;
}

/** The text of data that was checked for `format`. With `multi`, each of its items is a YAML document. */
export function serialise({ data, ordinary }: Writable, format: Format, multi = false): string {
  if (format === "json") return toJson(data, ordinary);
  if (format === "toml") return toToml(data as Table);
  return yamlWriter().toYaml(multi ? (data as Data[]) : [data]);
}
