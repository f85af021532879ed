import type { types as t } from "@babel/core";

/** The module of `require("m")`, `require("m").a` or `require("m").a("literal")`. */
export function requiredModule(node: t.Node | null | undefined): string | undefined {
  if (node?.type === "MemberExpression")
    return node.computed ? undefined : requiredModule(node.object);
  if (node?.type !== "CallExpression") return undefined;
  const { callee, arguments: args } = node;
  if (!args.every((argument) => /^(String|Numeric|Boolean)Literal$/.test(argument.type)))
    return undefined;
  const isRequire = callee.type === "Identifier" && callee.name === "require";
  return isRequire ? (args[0] as t.StringLiteral | undefined)?.value : requiredModule(callee);
}
