import { type Data, Verbatim } from "../data.ts";

/** The text of a number, a BigInt or a `decimal()`. */
export function digitsOf(value: number | bigint | Verbatim): string {
  if (value instanceof Verbatim) return value.text;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Laid out as `JSON.stringify` does it, which writes the data itself if that is `ordinary`. */
export function toJson(data: Data, ordinary: boolean): string {
  return `${ordinary ? JSON.stringify(data, null, 2) : write(data, "\n")}\n`;
}

function write(data: Data, newline: string): string {
  if (data instanceof Verbatim)
    return data.kind === "decimal" ? data.text : JSON.stringify(data.text);
  if (typeof data === "number" || typeof data === "bigint") return digitsOf(data);
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  const inner = `${newline}  `;
  const [open, close] = Array.isArray(data) ? "[]" : "{}";
  const parts = Array.isArray(data)
    ? data.map((item) => write(item, inner))
    : Object.entries(data).map(([key, item]) => `${JSON.stringify(key)}: ${write(item, inner)}`);
  return parts.length === 0
    ? open + close
    : open + inner + parts.join(`,${inner}`) + newline + close;
}
