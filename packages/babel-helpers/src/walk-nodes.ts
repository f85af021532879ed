import type { types as t } from "@babel/core";
import type { Types } from "./babel-entry.ts";

/**
 * Visits `root` and every node under it, far faster than a traversal, which makes a path for each.
 * What `visit` returns for a node is handed to it with each of that node's children.
 */
export function walkNodes<Context>(
  { VISITOR_KEYS }: Types,
  root: t.Node,
  rootContext: Context,
  visit: (node: t.Node, context: Context) => Context,
): void {
  function walk(node: t.Node, context: Context): void {
    const inner = visit(node, context);
    for (const key of VISITOR_KEYS[node.type] ?? []) {
      const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null;
      if (Array.isArray(value)) {
        for (const child of value) if (child) walk(child, inner);
      } else if (value) walk(value, inner);
    }
  }
  walk(root, rootContext);
}

/** Puts what `replace` returns for each of a node's children in that child's place. */
export function replaceChildren(
  { VISITOR_KEYS }: Types,
  parent: t.Node,
  replace: (child: t.Node) => t.Node,
): void {
  const fields = parent as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
  for (const key of VISITOR_KEYS[parent.type] ?? []) {
    const value = fields[key];
    if (Array.isArray(value)) {
      for (const [index, child] of value.entries()) if (child) value[index] = replace(child);
    } else if (value) fields[key] = replace(value);
  }
}
