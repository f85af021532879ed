import type { ScalarNode } from "./data-tree.ts";
import { floatNode, integerNode } from "./number-node.ts";
import type { Dialect } from "./yaml-options.ts";

/** `make` gets the text without its underscores. If it gives nothing, the scalar is a string. */
type Rule = [pattern: RegExp, make: (text: string) => ScalarNode | undefined];

const constant = (value: ScalarNode["value"]) => (): ScalarNode => ({ kind: "scalar", value });

const COMMON: Rule[] = [
  [/^(~|null|Null|NULL|)$/, constant(null)],
  [/^(true|True|TRUE)$/, constant(true)],
  [/^(false|False|FALSE)$/, constant(false)],
  [/^\+?\.(inf|Inf|INF)$/, constant(Infinity)],
  [/^-\.(inf|Inf|INF)$/, constant(-Infinity)],
  [/^\.(nan|NaN|NAN)$/, constant(NaN)],
];

const YES_AND_NO: Rule[] = [
  [/^(yes|Yes|YES|on|On|ON)$/, constant(true)],
  [/^(no|No|NO|off|Off|OFF)$/, constant(false)],
];

const Y_AND_N: Rule[] = [
  [/^[yY]$/, constant(true)],
  [/^[nN]$/, constant(false)],
];

const OLD_NUMBERS: Rule[] = [
  [/^[-+]?(0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/, integerNode],
  [/^[-+]?0[0-7_]+$/, (text) => integerNode(text.replace(/0(?=\d)/, "0o"))],
  [/^([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/, floatNode],
  [/^[-+]?([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/, base60Node],
];

const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/;

// The yaml package's own 1.1 schema is looser than the specification: it takes `e3` and `.` for
// numbers. Neither of its schemas keeps a float's digits.
const RULES: Record<Dialect, Rule[]> = {
  "1.2": [...COMMON, [/^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, integerNode], [FLOAT, floatNode]],
  "1.1": [
    ...COMMON,
    ...YES_AND_NO,
    ...Y_AND_N,
    ...OLD_NUMBERS,
    [/^[-+]\.\d[\d_]*([eE][-+]\d+)?$/, floatNode],
  ],
  pyyaml: [...COMMON, ...YES_AND_NO, ...OLD_NUMBERS],
  kubernetes: [
    ...COMMON,
    ...YES_AND_NO,
    ...Y_AND_N,
    [/^[-+\d][\w.+-]*$/, (text) => goInteger(text) ?? goFloat(text)],
    // Only here must an underscore stand between two digits.
    [/^\.\d+(_\d+)*([eE][-+]?\d+(_\d+)*)?$/, goFloat],
  ],
};

const MAY_BE_TYPED = /^([-+.\d]|[a-z~]{0,5}$)/i;

/** What a scalar without quotes or a tag means. A date stays a string. */
export function plainScalar(text: string, dialect: Dialect): ScalarNode {
  const rule = MAY_BE_TYPED.test(text) && RULES[dialect].find(([pattern]) => pattern.test(text));
  return (rule && rule[1](text.replaceAll("_", ""))) || { kind: "scalar", value: text };
}

/** What `text` means under a standard tag such as `int`, if it can be of that type. */
export function taggedScalar(text: string, type: string, dialect: Dialect): ScalarNode | undefined {
  if (type === "str") return { kind: "scalar", value: text };
  if (type === "float" && dialect === "pyyaml" && FLOAT.test(text)) return floatNode(text);
  // The tag names the type, so a spelling from either version will do.
  for (const each of [dialect, "1.1", "1.2"] as const) {
    const node = plainScalar(text, each);
    if (typeOf(node) === type) return node;
    if (type === "float" && typeOf(node) === "int") return floatNode(String(node.value));
  }
  return undefined;
}

export function typeOf({ value, digits }: ScalarNode): string {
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

/** An integer in Go's syntax, if it fits in 64 bits. A binary one may have its sign after the `0b`. */
function goInteger(text: string): ScalarNode | undefined {
  const signed = /^0b[-+]/.test(text) ? `${text[2]}0b${text.slice(3)}` : text.toLowerCase();
  if (!/^[-+]?(0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|[1-9]\d*)$/.test(signed)) return undefined;
  const node = integerNode(signed.replace(/^([-+]?)0(?=\d)/, (_all, sign) => `${sign}0o`));
  const value = BigInt(node.value as number | bigint);
  const fits = /^[-+]/.test(signed) ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
  return fits === value ? node : undefined;
}

function goFloat(text: string): ScalarNode | undefined {
  return FLOAT.test(text) && Number.isFinite(Number(text)) ? floatNode(text) : undefined;
}
