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

/** How many statements at the top of a script only load modules, and so cannot need the pragma. */
function countLeadingRequires(body: t.Statement[]): number {
  let count = 0;
  for (const [index, statement] of body.entries()) {
    if (onlyRequires(statement)) count = index + 1;
    // Babel's helpers and variables, which have no place in the source, may come first.
    else if (statement.loc && statement.type !== "FunctionDeclaration") break;
    else if (!statement.loc && !("_blockHoist" in statement || "_generated" in statement)) break;
  }
  return count;
}

/** Adds the imports after the file's own, which may be polyfills that their modules need. */
export function insertImports(types: Types, file: BabelFile, entries: Entry[]): void {
  if (entries.length === 0) return;
  const program = file.path;
  const isModule = program.node.sourceType === "module";
  const statements = entries.map((entry) =>
    isModule ? buildImport(types, entry) : buildRequire(types, file, entry),
  );
  const { body } = program.node;
  const position = isModule
    ? body.findLastIndex(({ type }) => type === "ImportDeclaration") + 1
    : countLeadingRequires(body);
  const inserted =
    position === 0
      ? program.unshiftContainer("body", statements)
      : program.get("body")[position - 1].insertAfter(statements);
  for (const path of inserted) program.scope.registerDeclaration(path);
}
