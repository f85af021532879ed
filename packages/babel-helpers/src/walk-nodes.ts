import type { types as t } from "@babel/core";
import type { Types } from "./babel-entry.ts";

/**
 * Visits every node under `node`, far faster than a traversal, which makes a path for each.
 * What `visit` returns for a node is handed to it with each of that node's children.
 */
export function walkNodes<Context>(
  types: Types,
  node: t.Node,
  context: Context,
  visit: (node: t.Node, context: Context) => Context,
): void {
  const inner = visit(node, context);
  for (const key of types.VISITOR_KEYS[node.type] ?? []) {
    const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null;
    if (Array.isArray(value)) {
      for (const child of value) if (child) walkNodes(types, child, inner, visit);
    } else if (value) walkNodes(types, value, inner, visit);
  }
}
