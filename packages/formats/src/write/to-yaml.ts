import { Scalar, type ScalarTag, type Tags, stringify } from "yaml";
import { stringifyString } from "yaml/util";
import { type Data, Verbatim } from "../data.ts";
import { NEEDS_ESCAPE, quote } from "./quote.ts";
import { digitsOf } from "./to-json.ts";

/** Plain text that some reader, of YAML 1.1 or 1.2, takes for something else. Go's ignores underscores. */
const AMBIGUOUS = new RegExp(
  `^(${[
    "y|n|yes|no|on|off|true|false|null|~|=|<<",
    String.raw`[-+]?[\d.,:]*(e[-+]?\d+)?`,
    String.raw`[-+]?(0[box][-+]?[\da-f]*|\.inf|\.nan)`,
    String.raw`\d{4}-\d\d?-\d\d?([t\s].*)?`,
    "[:?].*",
    String.raw`(---|\.\.\.).*`,
  ].join("|")})$`,
  "i",
);

const text: ScalarTag = {
  tag: "tag:yaml.org,2002:str",
  default: true,
  identify: (value) => typeof value === "string",
  resolve: (source) => source,
  stringify({ value }, context, onComment, onChompKeep) {
    const string = value as string;
    const isBlock = string.includes("\n");
    const mustQuote = isBlock
      ? !fitsBlock(string, context.indent) || context.implicitKey
      : AMBIGUOUS.test(string.replaceAll("_", "")) ||
        string.includes("\t") ||
        string !== string.trim();
    if (mustQuote || NEEDS_ESCAPE.test(string)) return quote(string);
    const type = isBlock ? Scalar.BLOCK_LITERAL : Scalar.PLAIN;
    return stringifyString({ value: string, type } as Scalar, context, onComment, onChompKeep);
  },
};

/** Readers disagree on blocks at the top of a document, and on those that start or end in blank lines with spaces. */
function fitsBlock(string: string, indent: string): boolean {
  const start = string.slice(0, string.length - string.trimStart().length);
  const end = string.slice(string.trimEnd().length);
  return indent !== "" && start !== string && /^\n* *$/.test(start) && !/\n[^\n]/.test(end);
}

const number: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) =>
    typeof value === "number" || typeof value === "bigint" || value instanceof Verbatim,
  resolve: Number,
  stringify({ value }) {
    if (value instanceof Verbatim && value.kind === "dateTime") return quote(value.text);
    // YAML 1.1 wants a point before an exponent, and a sign after it.
    return digitsOf(value as number)
      .replace(/^(-?\d+)(?=e)/i, "$1.0")
      .replace(/(e)(?=\d)/i, "$1+")
      .replace("Infinity", ".inf")
      .replace("NaN", ".nan");
  },
};

const customTags = (): Tags => ["map", "seq", "null", "bool", text, number];

/** YAML that means the same to readers of 1.1 and 1.2. */
export function toYaml(documents: Data[]): string {
  const options = { customTags, aliasDuplicateObjects: false, lineWidth: 0 };
  return documents.map((data) => stringify(data, options)).join("---\n");
}
