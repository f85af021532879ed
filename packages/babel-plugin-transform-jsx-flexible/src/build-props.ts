import type { BabelFile, types as t } from "@babel/core";
import { addHelper } from "@tagwise/babel-helpers";
import type { Types } from "@tagwise/babel-helpers";
import { makeObject, makeProperty, makeString, standFor } from "./make-nodes.ts";
import type { Runtime } from "./runtime.ts";
import { nameOf } from "./tag-name.ts";

export type Attribute = t.JSXAttribute | t.JSXSpreadAttribute;
type Member = t.ObjectExpression["properties"][number];

function setsPrototype(member: Member): boolean {
  if (member.type !== "ObjectProperty" || member.computed || member.shorthand) return false;
  const { key } = member;
  return (key.type === "Identifier" ? key.name : (key as t.StringLiteral).value) === "__proto__";
}

/** Babel keeps the quotes and letters of an extracted `key` as they are spelt, hence `keepSpelling`. */
export function attributeValue(
  types: Types,
  { value }: t.JSXAttribute,
  { exactProps }: Runtime,
  keepSpelling = false,
): t.Expression {
  if (!value) return types.booleanLiteral(true);
  if (value.type === "JSXExpressionContainer") return value.expression as t.Expression;
  if (value.type === "StringLiteral") {
    // Babel keeps the "\r" of a Windows line ending, so the value would depend on the checkout.
    if (exactProps && String(value.extra?.raw).includes("\r\n")) {
      value.value = value.value.replaceAll("\r\n", "\n");
    }
    value.value = value.value.replace(/\n\s+/g, " ");
    // The raw text has JSX's escapes, not JavaScript's.
    if (!keepSpelling || /[&\\\r\n]/.test(String(value.extra?.raw))) delete value.extra?.raw;
  }
  return value;
}

/** A name as an identifier if it can be one. The node is reused: bindings point to it. */
export function convertName(
  types: Types,
  node: t.JSXIdentifier | t.JSXNamespacedName,
): t.Identifier | t.StringLiteral {
  if (node.type !== "JSXNamespacedName" && types.isValidIdentifier(node.name, false)) {
    return Object.assign(node as object, { type: "Identifier" }) as t.Identifier;
  }
  return makeString(nameOf(node));
}

export function buildMembers(types: Types, attributes: Attribute[], runtime: Runtime): Member[] {
  const members: Member[] = [];
  for (const attribute of attributes) {
    if (attribute.type === "JSXAttribute") {
      const computed = runtime.exactProps && attribute.name.name === "__proto__";
      const key = computed ? makeString("__proto__") : convertName(types, attribute.name);
      const property = makeProperty(key, attributeValue(types, attribute, runtime), computed);
      members.push(standFor(types, property, attribute));
      continue;
    }
    const { argument } = attribute;
    if (argument.type === "ObjectExpression" && !argument.properties.some(setsPrototype)) {
      for (const member of argument.properties) members.push(member);
    } else members.push(types.spreadElement(argument));
  }
  return members;
}

/** `a, ...b, c` as `{a}`, `b` and `{c}`. */
function splitAtSpreads(members: Member[]): t.Expression[] {
  const parts: t.Expression[] = [];
  let open: t.ObjectExpression | undefined;
  for (const member of members) {
    if (member.type === "SpreadElement") {
      parts.push(member.argument);
      open = undefined;
    } else if (open) open.properties.push(member);
    else parts.push((open = makeObject([member])));
  }
  return parts;
}

/** The second argument of a `createElement` call. */
export function buildClassicProps(
  types: Types,
  file: BabelFile,
  members: Member[],
  runtime: Runtime,
): t.Expression {
  if (members.length === 0) return types.nullLiteral();
  const { spread, exactProps, jsxModule } = runtime;
  const [first] = members;
  const firstSpread = first.type === "SpreadElement" ? first.argument : undefined;
  // Babel does not pass on a spread object literal as it is, and Babel 7 calls its helper on it.
  const literalFirst = firstSpread?.type === "ObjectExpression";
  if (spread === "syntax-unless-alone") {
    return firstSpread && members.length === 1 && !literalFirst ? firstSpread : makeObject(members);
  }
  const parts = spread === "syntax" ? [makeObject(members)] : splitAtSpreads(members);
  if (parts.length === 1 && (!literalFirst || exactProps || jsxModule)) return parts[0];

  if (parts[0].type !== "ObjectExpression") parts.unshift(makeObject([]));
  const merge =
    spread === "assign"
      ? types.memberExpression(types.identifier("Object"), types.identifier("assign"))
      : addHelper(file, "extends");
  return types.callExpression(merge, parts);
}
