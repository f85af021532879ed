import { Verbatim } from "../data.ts";

/** The text of a number, a BigInt or a `decimal()`. */
export function digitsOf(value: number | bigint | Verbatim): string {
  if (value instanceof Verbatim) return value.text;
  return Object.is(value, -0) ? "-0" : String(value);
}
