import { checkValue } from "@tagwise/config";
import { withoutVerbatim } from "@tagwise/formats";
import { inspect, types } from "node:util";

const MAX_LENGTH = 200;
const MAX_MEMBERS = 5;

/** A value in one short line. It looks only one level down, as a report holds one for every line. */
export function summarise(value: unknown, isInner = false): string {
  const isArray = Array.isArray(value);
  const isBag =
    types.isMap(value) ||
    (Object.prototype.toString.call(value) === "[object Object]" &&
      !("toJSON" in (value as object)));
  if (!isArray && !isBag) return shorten(scalarText(value));

  const [open, close] = isArray ? "[]" : "{}";
  const entries = types.isMap(value) ? [...value] : Object.entries(value as object);
  if (isInner) return entries.length === 0 ? open + close : `${open}…${close}`;
  const parts = entries
    .slice(0, MAX_MEMBERS)
    .map(([key, member]) => (isArray ? "" : `${key}: `) + summarise(member, true));
  return shorten(
    open + [...parts, ...(entries.length > MAX_MEMBERS ? ["…"] : [])].join(", ") + close,
  );
}

function scalarText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  const { data, faults } = checkValue(value, "yaml");
  const plain = faults.length === 0 ? withoutVerbatim(data) : value;
  return typeof plain === "object"
    ? inspect(plain, { depth: 0, breakLength: Infinity })
    : scalarText(plain);
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
