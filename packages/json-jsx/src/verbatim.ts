/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these values are boxed */
import { JsxError, quote } from "./jsx-error.ts";

/** Says which kind of verbatim value this is. Other copies of the runtime read it too. */
const VERBATIM = Symbol.for("tagwise.verbatim");

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?`;
const OFFSET = String.raw`(Z|[+-]([01]\d|2[0-3]):[0-5]\d)`;
const DATE_TIME = new RegExp(`^(${DATE}([T ]${TIME}${OFFSET}?)?|${TIME})$`, "i");

/** What YAML would not read as one scalar without quotes. */
const NOT_PLAIN =
  /^[\s,[\]{}#&*!|>'"%@`]|^[?:-]( |$)|^(---|\.\.\.)|: | #|[\s:]$|[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** What a verbatim value holds. */
export type VerbatimParts =
  | { kind: "decimal" | "dateTime" | "unquoted"; text: string }
  | { kind: "tagged"; tag: string; value: unknown };

/** What `tagged()` gives. */
export class Tagged {
  readonly tag: string;
  readonly value: unknown;

  constructor(tag: string, value: unknown) {
    this.tag = tag;
    this.value = value;
    Object.defineProperty(this, VERBATIM, { value: "tagged" });
  }

  toJSON(): never {
    throw new JsxError(`JSON cannot hold the YAML tag ${this.tag}. Write this value as YAML.`);
  }

  toString(): never {
    throw new JsxError(
      `A value with the tag ${this.tag} cannot be a part of text. Give it a key of its own.`,
    );
  }
}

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

/**
 * A YAML scalar that is written as it is spelt, without quotes, so that each reader decides what
 * `yes` or `0755` is. JSON and TOML get what YAML 1.2 reads. Elsewhere it is a boxed String.
 */
export function unquoted(text: string): String {
  if (typeof text !== "string" || NOT_PLAIN.test(text)) {
    throw new JsxError(
      `unquoted() takes a string that YAML can hold without quotes, such as "yes" or "0755", not ${quote(text)}.`,
    );
  }
  return withText(new String(text), "unquoted", text);
}

export function isVerbatim(value: object): boolean {
  return VERBATIM in value;
}

export function readVerbatim(value: object): VerbatimParts | undefined {
  if (!(VERBATIM in value)) return undefined;
  const kind = value[VERBATIM] as VerbatimParts["kind"];
  if (kind !== "tagged") return { kind, text: String(value) };
  const { tag, value: inner } = value as object as Tagged;
  return { kind, tag, value: inner };
}

export function copyVerbatim(value: object): object {
  const parts = readVerbatim(value)!;
  if (parts.kind === "tagged") return new Tagged(parts.tag, parts.value);
  return { decimal, dateTime, unquoted }[parts.kind](parts.text);
}
