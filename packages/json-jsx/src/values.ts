import { mark } from "./marks.ts";
import { copyVerbatim, isVerbatim } from "./verbatim.ts";

export type Data = Record<string, unknown>;

/** Whether `value` is a bag of keys, as opposed to an array, a box, a Date, a Map or a promise. */
export function isData(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) {
    return typeof (value as Data).then !== "function";
  }
  const { then, toJSON } = value as Data;
  return (
    Object.prototype.toString.call(value) === "[object Object]" &&
    typeof then !== "function" &&
    typeof toJSON !== "function"
  );
}

export function isBox(value: unknown): value is object {
  return value instanceof String || value instanceof Number || value instanceof BigInt;
}

/**
 * A copy of a scalar or an array that carries a tag name. A scalar is boxed,
 * which `JSON.stringify` and `structuredClone` both understand.
 */
export function named(value: unknown, name: string): object {
  if (Array.isArray(value)) return mark(value.slice(), name);
  const scalar = unbox(value);
  return mark(typeof scalar === "object" ? copyVerbatim(scalar!) : Object(scalar), name);
}

/** The primitive in a named scalar; any other value as it is. */
export function unbox(value: unknown): unknown {
  return typeof value === "object" && isBox(value) && !isVerbatim(value) ? value.valueOf() : value;
}

/** Sets an own key, even `__proto__`. */
export function setKey(target: Data, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
