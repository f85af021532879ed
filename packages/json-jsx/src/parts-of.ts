import { keysOf, valueAt } from "./keys.ts";
import { isBox, unbox } from "./values.ts";

/** `value` and every value in it, each once, outer ones first. */
export function* partsOf(value: unknown): Generator<unknown> {
  const parts = new Set([unbox(value)]);
  for (const part of parts) {
    yield part;
    if (typeof part !== "object" || part === null || isBox(part)) continue;
    for (const key of keysOf(part)) parts.add(unbox(valueAt(part, key)));
  }
}
