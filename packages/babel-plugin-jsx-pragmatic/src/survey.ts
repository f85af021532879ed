import type { types as t } from "@babel/core";
import { walkNodes } from "@tagwise/babel-helpers";
import type { Types } from "@tagwise/babel-helpers";

export interface Survey {
  hasJsx: boolean;
  hasFragment: boolean;
  /** Every identifier that has one of the names asked for. */
  identifiers: Set<t.Identifier>;
}

export function survey(types: Types, root: t.Node, names: string[] = []): Survey {
  const found: Survey = { hasJsx: false, hasFragment: false, identifiers: new Set() };
  walkNodes(types, root, undefined, (node) => {
    if (node.type === "Identifier") {
      if (names.includes(node.name)) found.identifiers.add(node);
    } else if (node.type === "JSXElement") found.hasJsx = true;
    else if (node.type === "JSXFragment") found.hasJsx = found.hasFragment = true;
  });
  return found;
}
