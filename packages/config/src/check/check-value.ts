import { types } from "node:util";
import {
  type Data,
  type Fault,
  type Format,
  Verbatim,
  type Writable,
  isTable,
} from "@tagwise/formats";
import { MAX_DEPTH, MAX_VALUES } from "@tagwise/problems";

const VERBATIM = Symbol.for("tagwise.verbatim");
const LONE_SURROGATE = /\p{Surrogate}/u;
const MAX_FAULTS = 20;

const REMEDIES: Record<string, string> = {
  Function: "Call it, or write it as a tag.",
  AsyncFunction: "Call it and await the result.",
  Symbol: "Use a string.",
  Map: "Convert it with Object.fromEntries(map).",
  Set: "Convert it with [...set].",
  Promise: "Await it.",
  RegExp: "Use its source, a string.",
};

export interface Checked extends Writable {
  faults: Fault[];
}

/**
 * Finds what `format` cannot hold, and unwraps boxes and `toJSON`. The data
 * shares with `value` every part that needs no change.
 */
export function checkValue(value: unknown, format: Format): Checked {
  const name = format.toUpperCase();
  const faults: Fault[] = [];
  const path: (string | number)[] = [];
  const ancestors: object[] = [];
  let ordinary = true;
  let budget = MAX_VALUES;

  function refuse(message: string, at = path): null {
    faults.push({ path: [...at], message });
    if (faults.length === MAX_FAULTS) budget = -1;
    return null;
  }

  function check(item: unknown): Data {
    if (--budget < 0) {
      if (budget < -1) return null;
      return refuse(
        `The config holds more than the limit of ${MAX_VALUES.toLocaleString("en")} values. Split it.`,
        [],
      );
    }
    switch (typeof item) {
      case "string":
        return format === "json" ? item : checkText(item);
      case "boolean":
        return item;
      case "number":
        if (Object.is(item, -0)) ordinary = false;
        if (format !== "json" || Number.isFinite(item)) return item;
        return refuse(`JSON cannot hold ${item}. Check the sum that gave it, or use a string.`);
      case "bigint":
        ordinary = false;
        if (format !== "toml" || BigInt.asIntN(64, item) === item) return item;
        return refuse(`TOML cannot hold ${item}, which is past 64 bits. Use a string.`);
      case "undefined":
        return refuse(`${name} cannot hold undefined in an array. Leave it out, as <List> does.`);
      case "object":
        if (item !== null) return checkObject(item);
        return format === "toml"
          ? refuse("TOML cannot hold null. Leave the key out, with undefined.")
          : null;
      default:
        return refuseKind(item);
    }
  }

  function checkText(text: string): string | null {
    if (!LONE_SURROGATE.test(text)) return text;
    return refuse(
      `${name} cannot hold half of a surrogate pair. Cut text between whole characters.`,
    );
  }

  function refuseKind(item: unknown): null {
    const kind = Object.prototype.toString.call(item).slice(8, -1);
    const remedy = REMEDIES[kind] ?? "Convert it to an object, an array or text.";
    const noun = kind.replace(/^(Async)?(Function|Symbol|Promise)$/, (_all, _async, word) =>
      word.toLowerCase(),
    );
    return refuse(`${name} cannot hold ${/^[AEIO]/.test(noun) ? "an" : "a"} ${noun}. ${remedy}`);
  }

  function checkObject(item: object): Data {
    if (ancestors.includes(item))
      return refuse(
        `${name} cannot hold a cycle: this value contains itself. Refer to it by name.`,
      );
    if (ancestors.length === MAX_DEPTH) {
      return refuse(
        `The value is nested more deeply than the limit of ${MAX_DEPTH} levels. Flatten it.`,
        path.slice(0, 5),
      );
    }
    ancestors.push(item);
    const isPlain = Object.getPrototypeOf(item) === Object.prototype && !hasToJson(item);
    const data = isPlain
      ? checkTable(item)
      : Array.isArray(item)
        ? checkArray(item)
        : checkInstance(item);
    ancestors.pop();
    return data;
  }

  function checkArray(items: unknown[]): Data {
    let result = items;
    for (let index = 0; index < items.length && budget >= 0; index++) {
      path.push(index);
      const data = check(items[index]);
      path.pop();
      if (data === items[index]) continue;
      if (result === items) result = items.slice();
      result[index] = data;
    }
    return result as Data;
  }

  function checkTable(table: object): Data {
    let result = table as Record<string, unknown>;
    for (const key of Object.keys(table)) {
      if (budget < 0) break;
      const item = result[key];
      path.push(key);
      if (format !== "json") checkText(key);
      const data = item === undefined ? undefined : check(item);
      path.pop();
      if (data === item && item !== undefined) continue;
      if (result === table) result = { ...table };
      if (data === undefined) delete result[key];
      else result[key] = data;
    }
    return result as Data;
  }

  function checkInstance(item: object): Data {
    if (VERBATIM in item) return verbatim(item[VERBATIM] as Verbatim["kind"], String(item));
    if (types.isBoxedPrimitive(item)) return check(item.valueOf());
    if (types.isDate(item)) {
      if (/^\d{4}-/.test(item.toJSON() ?? "")) return verbatim("dateTime", item.toJSON());
      return refuse(
        "This Date is invalid, or outside the years 0 to 9999. Check what it was made from.",
      );
    }
    if (ArrayBuffer.isView(item)) return refuseKind(item);
    if (hasToJson(item)) return check(item.toJSON());
    const isBag = /^\[object (Object|Module)\]$/.test(Object.prototype.toString.call(item));
    return isBag ? checkTable(item) : refuseKind(item);
  }

  function verbatim(kind: Verbatim["kind"], text: string): Data {
    ordinary = false;
    return kind === "decimal" && /^-?[1-9]\d*$/.test(text)
      ? check(BigInt(text))
      : new Verbatim(kind, text);
  }

  const data = check(value);
  if (format === "toml" && faults.length === 0 && !isTable(data)) {
    refuse('A TOML file must be an object. Put the value under a key, as in <List name="items">.');
  }
  return { data, faults, ordinary };
}

function hasToJson(item: object): item is { toJSON(): unknown } {
  return typeof (item as { toJSON?: unknown }).toJSON === "function";
}
