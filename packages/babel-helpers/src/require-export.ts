import type { BabelFile, types as t } from "@babel/core";
import { addHelper } from "./add-helper.ts";
import type { Types } from "./babel-entry.ts";

/** Reads an export (`"*"` for all) from `exports`, an expression that gives a required module. */
export function requireExport(
  types: Types,
  file: BabelFile,
  exports: t.Expression,
  name: string,
): t.Expression {
  if (name === "*") return exports;
  const object =
    name === "default"
      ? types.callExpression(addHelper(file, "interopRequireDefault"), [exports])
      : exports;
  return types.isValidIdentifier(name, false)
    ? types.memberExpression(object, types.identifier(name))
    : types.memberExpression(object, types.stringLiteral(name), true);
}
