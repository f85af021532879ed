import { MAX_DEPTH, MAX_VALUES } from "@tagwise/problems";
import type { DataFile } from "./data-file.ts";
import type { DataTree } from "./data-tree.ts";
import { fitsDouble } from "./number-node.ts";
import { isIndexKey } from "./object-node.ts";
import { parseJson } from "./parse-json.ts";
import { SourceText } from "./source-text.ts";
import { placeIn, toDataFile } from "./to-data-file.ts";

/** Reads JSON, which may have comments and trailing commas. */
export function readJson(text: string, file: string): DataFile {
  const source = new SourceText(text, file);
  const value = parseIfLossless(source);
  if (value === undefined) return toDataFile(parseJson(source), source);
  let tree: DataTree | undefined;
  return {
    value,
    warnings: [],
    placeOf: (path) => placeIn((tree ??= parseJson(source)), source, path),
  };
}

/** `JSON.parse` is far quicker than a tree, and right for a file with nothing to warn of. */
function parseIfLossless(source: SourceText): unknown {
  const written = countWrittenKeys(source);
  if (written === undefined) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(source.text);
  } catch {
    return undefined;
  }
  return countKeptKeys(value) === written ? value : undefined;
}

/** Gives nothing for text that has a comment, too much nesting or a number that needs care. */
function countWrittenKeys(source: SourceText): number | undefined {
  const { text } = source;
  const number = /[\d.eE+-]+/y;
  let keys = 0;
  let depth = 0;
  let commas = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (char === ":") keys++;
    else if (char === "{" || char === "[") depth++;
    else if (char === "}" || char === "]") depth--;
    else if (char === "," && ++commas > MAX_VALUES) source.checkCount(commas, at);
    else if (char >= "0" && char <= "9") {
      number.lastIndex = at;
      const [digits] = number.exec(text)!;
      if (!isOrdinaryNumber(digits)) return undefined;
      at += digits.length - 1;
    }
    if (char === "/" || depth > MAX_DEPTH) return undefined;
  }
  return keys;
}

function isOrdinaryNumber(digits: string): boolean {
  const value = Number(digits);
  if (Number.isInteger(value)) return Number.isSafeInteger(value) && !/\D/.test(digits);
  return String(value) === digits || fitsDouble(digits);
}

/** NaN if JavaScript may have moved a key. */
function countKeptKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let count = 0;
  if (!Array.isArray(value)) {
    const keys = Object.keys(value);
    if (keys.length > 1 && isIndexKey(keys[0])) return NaN;
    count = keys.length;
  }
  for (const inner of Object.values(value)) count += countKeptKeys(inner);
  return count;
}
