/**
 * TOML, with keys in their order. smol-toml's writer would move every table
 * behind the plain keys, and has no way to write `1.0` beside `1`.
 */
import { type Data, type Table, Verbatim, isTable } from "../data.ts";
import { NEEDS_ESCAPE, quote } from "./quote.ts";
import { digitsOf } from "./to-json.ts";

const LINE_WIDTH = 80;

export function toToml(table: Table): string {
  const lines: string[] = [];
  writeTable(lines, table, "");
  return lines.map((line) => `${line}\n`).join("");
}

function isSection(data: Data): boolean {
  return isTable(data) || (Array.isArray(data) && data.length > 0 && data.every(isTable));
}

/** A header would capture the plain keys after it, so only the tables that come last get one. */
function writeTable(lines: string[], table: Table, prefix: string): void {
  const entries = Object.entries(table);
  const firstSection = entries.findLastIndex(([, data]) => !isSection(data)) + 1;
  for (const [key, data] of entries.slice(0, firstSection)) writePair(lines, keyText(key), data);
  for (const [key, data] of entries.slice(firstSection)) {
    const name = prefix + keyText(key);
    const isList = Array.isArray(data);
    for (const section of (isList ? data : [data]) as Table[]) {
      const values = Object.values(section);
      if (isList || values.length === 0 || !values.every(isSection)) {
        if (lines.length > 0) lines.push("");
        lines.push(isList ? `[[${name}]]` : `[${name}]`);
      }
      writeTable(lines, section, `${name}.`);
    }
  }
}

function writePair(lines: string[], key: string, data: Data): void {
  if (isTable(data) && Object.keys(data).length > 0) {
    for (const [inner, item] of Object.entries(data))
      writePair(lines, `${key}.${keyText(inner)}`, item);
  } else if (typeof data === "string" && data.includes("\n") && !NEEDS_ESCAPE.test(data)) {
    lines.push(`${key} = """\n${data.replace(/\\|"(?="|$)/g, "\\$&")}"""`);
  } else {
    const line = `${key} = ${inline(data)}`;
    if (line.length <= LINE_WIDTH || !Array.isArray(data)) lines.push(line);
    else lines.push(`${key} = [\n${data.map((item) => `  ${inline(item)},\n`).join("")}]`);
  }
}

function keyText(key: string): string {
  return /^[\w-]+$/.test(key) ? key : quote(key);
}

function inline(data: Data): string {
  if (typeof data === "string") return quote(data);
  if (typeof data === "number") return numberText(data);
  // TOML 1.0 wants the seconds.
  if (data instanceof Verbatim) return data.text.replace(/(?<=^|[T ])\d\d:\d\d(?!:)/i, "$&:00");
  if (Array.isArray(data)) return `[${data.map(inline).join(", ")}]`;
  if (!isTable(data)) return String(data);
  const pairs = Object.entries(data).map(([key, item]) => `${keyText(key)} = ${inline(item)}`);
  return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
}

function numberText(number: number): string {
  // An integer has 64 bits; a larger number can only be a float.
  const digits = Math.abs(number) < 2 ** 63 ? digitsOf(number) : number.toExponential();
  return digits.replace("Infinity", "inf").replace("NaN", "nan");
}
