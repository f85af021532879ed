import { types } from "node:util";
import { withoutVerbatim } from "@tagwise/formats";
import {
  type Path,
  type Problem,
  TagwiseError,
  formatPath,
  nearest,
  parsePath,
} from "@tagwise/problems";
import { checkValue } from "./check/check-value.ts";
import type { ConfigOptions } from "./evaluate-config.ts";
import type { Provenance } from "./trace/find-origin.ts";
import { isContainer } from "./trace/origins.ts";
import { traceConfig } from "./trace/trace-config.ts";

const MAX_LISTED_KEYS = 20;

export interface Explanation extends Provenance {
  path: Path;
  warnings: Problem[];
}

/**
 * Says where a config's value came from, and what it overrode.
 *
 * @param path `a.b[0].c`, a JSON Pointer, or an array of keys.
 * @throws {TagwiseError} if the config fails, or has nothing at `path`.
 */
export async function explain(
  file: string,
  path: string | Path,
  options: ConfigOptions = {},
): Promise<Explanation> {
  const steps = typeof path === "string" ? parsePath(path) : path.map(String);
  const config = await traceConfig(file, options);
  const found: (string | number)[] = [];
  let { value } = config;
  for (const step of steps) {
    value = asWritten(value);
    const keys = keysOf(value);
    if (!keys.includes(step))
      throw new TagwiseError({ file, message: describeMissing(value, keys, found, step) });
    found.push(Array.isArray(value) ? Number(step) : step);
    value = (value as Record<string, unknown>)[step];
  }
  const origin = config.originOf(found);
  const overrode = origin.overrode.map((earlier) => ({ ...earlier, value: plain(earlier.value) }));
  return { path: found, ...origin, value: plain(value), overrode, warnings: config.warnings };
}

function asWritten(value: unknown): unknown {
  return isContainer(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
}

function keysOf(value: unknown): string[] {
  if (!isContainer(value) || types.isBoxedPrimitive(value)) return [];
  return Object.keys(value).filter((key) => Array.isArray(value) || value[key] !== undefined);
}

/** A value that no format can hold is shown as it is: it may be the reason for asking. */
function plain(value: unknown): unknown {
  const { data, faults } = checkValue(value, "yaml");
  return faults.length === 0 ? withoutVerbatim(data) : value;
}

function describeMissing(parent: unknown, keys: string[], path: Path, step: string): string {
  const where = formatPath(path);
  if (Array.isArray(parent)) {
    const range =
      parent.length === 0
        ? "an empty array"
        : `an array, with the items [0] to [${parent.length - 1}]`;
    return `${where} has no item ${step}. It is ${range}.`;
  }
  const missing = `${where} has no key ${JSON.stringify(step)}.`;
  if (keys.length === 0) return `${missing} It has no keys at all.`;
  const near = [
    ...new Set([...nearest(step, keys), ...keys.filter((key) => key.startsWith(step))]),
  ];
  const listed = near.length > 0 ? near : keys;
  const paths = listed.slice(0, MAX_LISTED_KEYS).map((key) => formatPath([...path, key]));
  const more =
    listed.length > MAX_LISTED_KEYS ? `, and ${listed.length - MAX_LISTED_KEYS} more` : "";
  return `${missing} Nearest: ${paths.join(", ")}${more}.`;
}
