import type { BabelFile, types as t } from "@babel/core";
import {
  callExpression,
  identifier,
  importDeclaration,
  importNamespaceSpecifier,
  importSpecifier,
  isValidIdentifier,
  stringLiteral,
  variableDeclaration,
  variableDeclarator,
} from "@babel/types";
import { requireExport } from "@tagwise/babel-helpers";
import type { Entry } from "./read-options.ts";
import { requiredModule } from "./required-module.ts";

function buildImport(entry: Entry): t.Statement {
  const local = identifier(entry.import);
  const imported = isValidIdentifier(entry.export, false)
    ? identifier(entry.export)
    : stringLiteral(entry.export);
  const specifier =
    entry.export === "*" ? importNamespaceSpecifier(local) : importSpecifier(local, imported);
  return importDeclaration([specifier], stringLiteral(entry.module));
}

function buildRequire(file: BabelFile, entry: Entry): t.Statement {
  const exports = callExpression(identifier("require"), [stringLiteral(entry.module)]);
  const value = requireExport(file, exports, entry.export);
  return variableDeclaration("var", [variableDeclarator(identifier(entry.import), value)]);
}

function onlyRequires(statement: t.Statement): boolean {
  if (statement.type === "ExpressionStatement")
    return Boolean(requiredModule(statement.expression));
  return (
    statement.type === "VariableDeclaration" &&
    statement.declarations.every(({ init }) => requiredModule(init))
  );
}

/** The offset in the source at which the statements that only load modules end. */
export function endOfLeadingRequires({ body }: t.Program): number {
  const firstOther = body.findIndex((statement) => !onlyRequires(statement));
  return body[firstOther - 1]?.end ?? 0;
}

/** Adds the imports after the file's own, which may be polyfills that their modules need. */
export function insertImports(file: BabelFile, entries: Entry[], requiresEnd: number): void {
  if (entries.length === 0) return;
  const program = file.path;
  const isModule = program.node.sourceType === "module";
  const statements = entries.map((entry) =>
    isModule ? buildImport(entry) : buildRequire(file, entry),
  );
  const { body } = program.node;
  const last = body.findLastIndex(({ type, end, loc }) =>
    isModule ? type === "ImportDeclaration" : loc && end && end <= requiresEnd,
  );
  const inserted =
    last === -1
      ? program.unshiftContainer("body", statements)
      : program.get("body")[last].insertAfter(statements);
  for (const path of inserted) program.scope.registerDeclaration(path);
}
