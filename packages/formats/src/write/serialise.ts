import type { Checked } from "../check/check-value.ts";
import type { Data, Table } from "../check/data.ts";
import type { Format } from "../format.ts";
import { onDemand } from "../on-demand.ts";
import { toJson } from "./to-json.ts";
import { toToml } from "./to-toml.ts";

/** The text of data that was checked for `format`. With `multi`, each of its items is a YAML document. */
export function serialise({ data, ordinary }: Checked, format: Format, multi = false): string {
  if (format === "json") return toJson(data, ordinary);
  if (format === "toml") return toToml(data as Table);
  return onDemand.toYaml().toYaml(multi ? (data as Data[]) : [data]);
}
