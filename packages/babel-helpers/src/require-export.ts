import type { BabelFile, types as t } from "@babel/core";
import {
  callExpression,
  identifier,
  isValidIdentifier,
  memberExpression,
  stringLiteral,
} from "@babel/types";
import { addHelper } from "./add-helper.ts";

/** Reads an export (`"*"` for all) from `exports`, an expression that gives a required module. */
export function requireExport(file: BabelFile, exports: t.Expression, name: string): t.Expression {
  if (name === "*") return exports;
  const object =
    name === "default"
      ? callExpression(addHelper(file, "interopRequireDefault"), [exports])
      : exports;
  return isValidIdentifier(name, false)
    ? memberExpression(object, identifier(name))
    : memberExpression(object, stringLiteral(name), true);
}
