/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these values are boxed */
import { JsxError, quote } from "./jsx-error.ts";

/** Says which kind of verbatim value this is; `String(value)` is its text. The command reads it too. */
const VERBATIM = Symbol.for("tagwise.verbatim");

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?`;
const OFFSET = String.raw`(Z|[+-]([01]\d|2[0-3]):[0-5]\d)`;
const DATE_TIME = new RegExp(`^(${DATE}([T ]${TIME}${OFFSET}?)?|${TIME})$`, "i");

function withText<T extends object>(box: T, kind: string, text: string): T {
  return Object.defineProperties(box, {
    [VERBATIM]: { value: kind },
    toString: { value: () => text },
  });
}

/**
 * A number that `tagwise build` writes with exactly these digits: `decimal("1.0")`
 * is a float in TOML, where `1` is an integer. Elsewhere it is a boxed Number.
 */
export function decimal(digits: string): Number {
  if (typeof digits !== "string" || !JSON_NUMBER.test(digits)) {
    throw new JsxError(
      `decimal() takes a number's digits as a string, such as "1.0", not ${quote(digits)}.`,
    );
  }
  return withText(new Number(digits), "decimal", digits);
}

/**
 * A date, a time or both, as in RFC 3339. `tagwise build` writes it to TOML as
 * a date, and to JSON and YAML as a string. Elsewhere it is a boxed String.
 */
export function dateTime(text: string): String {
  if (typeof text !== "string" || !DATE_TIME.test(text) || isPastMonthEnd(text)) {
    throw new JsxError(
      `dateTime() takes a string such as "2024-05-27", "07:32:00" or "2024-05-27T07:32:00Z", not ${quote(text)}.`,
    );
  }
  return withText(new String(text), "dateTime", text);
}

function isPastMonthEnd(text: string): boolean {
  return text[4] === "-" && new Date(text.slice(0, 10)).getUTCDate() !== Number(text.slice(8, 10));
}

export function isVerbatim(value: object): boolean {
  return VERBATIM in value;
}

export function copyVerbatim(value: object): object {
  return value instanceof Number ? decimal(String(value)) : dateTime(String(value));
}
