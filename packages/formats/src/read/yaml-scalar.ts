import type { ScalarNode } from "./data-tree.ts";
import { floatNode, integerNode } from "./number-node.ts";

export type YamlVersion = "1.1" | "1.2";

type Rule = [pattern: RegExp, make: (text: string) => ScalarNode];

const constant = (value: ScalarNode["value"]) => (): ScalarNode => ({ kind: "scalar", value });

const COMMON: Rule[] = [
  [/^(~|null|Null|NULL|)$/, constant(null)],
  [/^(true|True|TRUE)$/, constant(true)],
  [/^(false|False|FALSE)$/, constant(false)],
  [/^\+?\.(inf|Inf|INF)$/, constant(Infinity)],
  [/^-\.(inf|Inf|INF)$/, constant(-Infinity)],
  [/^\.(nan|NaN|NAN)$/, constant(NaN)],
];

// The yaml package's own 1.1 schema is looser than the specification: it takes `e3` and `.` for
// numbers. Neither of its schemas keeps a float's digits.
const RULES: Record<YamlVersion, Rule[]> = {
  "1.2": [
    ...COMMON,
    [/^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, integerNode],
    [/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/, floatNode],
  ],
  "1.1": [
    ...COMMON,
    [/^(y|Y|yes|Yes|YES|on|On|ON)$/, constant(true)],
    [/^(n|N|no|No|NO|off|Off|OFF)$/, constant(false)],
    [/^[-+]?(0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/, integerNode],
    [/^[-+]?0[0-7_]+$/, (text) => integerNode(text.replace(/0(?=\d)/, "0o"))],
    [/^[-+]?(\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/, floatNode],
    [/^[-+]?([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/, base60Node],
  ],
};

const TIMESTAMP =
  /^\d{4}-(\d\d-\d\d|\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?([ \t]*(Z|[-+]\d\d?(:\d\d)?))?)$/;

/** What a scalar without quotes or a tag means. A date stays a string. */
export function plainScalar(text: string, version: YamlVersion): ScalarNode {
  const rule = RULES[version].find(([pattern]) => pattern.test(text));
  return rule ? rule[1](text.replaceAll("_", "")) : { kind: "scalar", value: text };
}

/** Whether YAML 1.1 takes a plain scalar for a date. */
export function isTimestamp(text: string): boolean {
  return TIMESTAMP.test(text);
}

/** What `text` means under a standard tag such as `int`, if it can be of that type. */
export function taggedScalar(
  text: string,
  type: string,
  version: YamlVersion,
): ScalarNode | undefined {
  if (type === "str") return { kind: "scalar", value: text };
  // The tag names the type, so a spelling from either version will do.
  for (const node of [version, "1.1", "1.2"].map((v) => plainScalar(text, v as YamlVersion))) {
    if (typeOf(node) === type) return node;
    if (type === "float" && typeOf(node) === "int") return floatNode(String(node.value));
  }
  return undefined;
}

function typeOf({ value, digits }: ScalarNode): string {
  if (value === null) return "null";
  if (typeof value === "string") return "str";
  if (typeof value === "boolean") return "bool";
  return typeof value === "bigint" || (!digits && Number.isFinite(value)) ? "int" : "float";
}

function base60Node(text: string): ScalarNode {
  const [whole, fraction] = text.replace(/^[-+]/, "").split(".");
  const total = whole.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  const signed = `${text[0] === "-" ? "-" : ""}${total}`;
  return fraction === undefined ? integerNode(signed) : floatNode(`${signed}.${fraction}`);
}
