import type { ScalarNode } from "./data-tree.ts";

/** `text` is an optional sign, an optional `0x`, `0o` or `0b`, and digits. */
export function integerNode(text: string): ScalarNode {
  if (/^\d{1,15}$/.test(text)) return { kind: "scalar", value: Number(text) };
  const magnitude = text.replace(/^[-+]/, "");
  const sign = text[0] === "-" ? "-" : "";
  const exact = sign ? -BigInt(magnitude) : BigInt(magnitude);
  const value = Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
  const keepsRadix = /^0[xob]/.test(magnitude) && exact !== 0n;
  return { kind: "scalar", value, radixLiteral: keepsRadix ? sign + magnitude : undefined };
}

/** `text` may have what JSON forbids: a plus, leading zeros, or a point with no digit beside it. */
export function floatNode(text: string): ScalarNode {
  const [, sign, whole, fraction, exponent = ""] = /^([-+]?)0*(\d*)(\.\d*)?(e.+)?$/i.exec(text)!;
  const point = fraction === "." || (!fraction && !exponent) ? ".0" : (fraction ?? "");
  const digits = `${sign === "-" ? "-" : ""}${whole || "0"}${point}${exponent}`;
  return { kind: "scalar", value: Number(digits), digits };
}

/** Whether printing the nearest double gives the same number as `digits` back. */
export function fitsDouble(digits: string): boolean {
  const value = Number(digits);
  // Any 15 digits survive.
  if (digits.length <= 15 && !/e/i.test(digits)) return true;
  return Number.isFinite(value) && canonical(digits) === canonical(String(value));
}

function canonical(digits: string): string {
  const [, whole, fraction = "", exponent = "0"] = /(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(digits)!;
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first === -1) return "0";
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return `0.${all.slice(first, end)}e${Number(exponent) + whole.length - first}`;
}
