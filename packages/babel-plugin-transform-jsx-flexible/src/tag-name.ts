import type { types as t } from "@babel/core";

const PART = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$-]*`;
const TAG_NAME = new RegExp(`^${PART}(?::${PART}|(?:\\.${PART})*)$`, "u");

export function isTagName(text: string): boolean {
  return TAG_NAME.test(text);
}

/** A tag's or attribute's name as it is written. */
export function nameOf(node: t.JSXOpeningElement["name"]): string {
  switch (node.type) {
    case "JSXMemberExpression":
      return `${nameOf(node.object)}.${node.property.name}`;
    case "JSXNamespacedName":
      return `${node.namespace.name}:${node.name.name}`;
    default:
      return node.name;
  }
}
