import type { ScalarNode } from "../data-tree.ts";
import type { YamlReader } from "../yaml-options.ts";
import { typeOf } from "../yaml-scalar.ts";

/** The string that a key of another type becomes in JSON: through kubectl, or Python's `json`. */
export function jsonKey(key: ScalarNode, reader: YamlReader): string {
  if (typeOf(key) !== "float") return String(key.value);
  const value = key.value as number;
  return reader === "kubernetes" ? goKey(Math.fround(value)) : pythonKey(value);
}

/** The fewest digits that give the same 32-bit float. */
function goKey(value: number): string {
  if (!Number.isFinite(value))
    return String(value).replace("Infinity", ".inf").replace("NaN", ".nan");
  let precision = 1;
  while (Math.fround(Number(value.toPrecision(precision))) !== value) precision++;
  return floatText(value === 0 ? value : Number(value.toPrecision(precision)), 6);
}

function pythonKey(value: number): string {
  return Number.isFinite(value) ? floatText(value, 16).replace(/^-?\d+$/, "$&.0") : String(value);
}

/** As C's `%g` does it: a very small or large number has an exponent, of two digits at least. */
function floatText(value: number, largeExponent: number): string {
  const [digits, exponent] = value.toExponential().split("e");
  if (Number(exponent) < -4 || Number(exponent) >= largeExponent)
    return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  return Object.is(value, -0) ? "-0" : String(value);
}
