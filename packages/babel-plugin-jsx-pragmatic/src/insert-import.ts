import type { BabelFile, types as t } from "@babel/core";
import { requireExport } from "@tagwise/babel-helpers";
import type { Types } from "@tagwise/babel-helpers";
import type { Entry } from "./read-options.ts";
import { requiredModule } from "./required-module.ts";

function buildImport(types: Types, entry: Entry): t.Statement {
  const local = types.identifier(entry.import);
  const imported = types.isValidIdentifier(entry.export, false)
    ? types.identifier(entry.export)
    : types.stringLiteral(entry.export);
  const specifier =
    entry.export === "*"
      ? types.importNamespaceSpecifier(local)
      : types.importSpecifier(local, imported);
  return types.importDeclaration([specifier], types.stringLiteral(entry.module));
}

function buildRequire(types: Types, file: BabelFile, entry: Entry): t.Statement {
  const exports = types.callExpression(types.identifier("require"), [
    types.stringLiteral(entry.module),
  ]);
  const value = requireExport(types, file, exports, entry.export);
  return types.variableDeclaration("var", [
    types.variableDeclarator(types.identifier(entry.import), value),
  ]);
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
export function insertImports(
  types: Types,
  file: BabelFile,
  entries: Entry[],
  requiresEnd: number,
): void {
  if (entries.length === 0) return;
  const program = file.path;
  const isModule = program.node.sourceType === "module";
  const statements = entries.map((entry) =>
    isModule ? buildImport(types, entry) : buildRequire(types, file, entry),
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
