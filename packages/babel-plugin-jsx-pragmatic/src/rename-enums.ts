import type { BabelFile, NodePath, types as t } from "@babel/core";
import type { Types } from "@tagwise/babel-helpers";
import { refuseProperty, rename } from "./rename.ts";
import { survey } from "./survey.ts";

type Declaration = NodePath<t.TSEnumDeclaration | t.TSModuleDeclaration>;
type Scope = NodePath["scope"];

/** TypeScript merges the enums and namespaces of one name and scope. Inner scopes come first. */
function findMerged(file: BabelFile, name: string): [Scope, Declaration[]][] {
  const byScope = new Map<Scope, Declaration[]>();
  function collect(path: Declaration): void {
    const { id, declare } = path.node;
    if (declare) return path.skip();
    // Babel 7 nests the `b` of `namespace a.b` directly in `a`.
    if (id.type !== "Identifier" || id.name !== name || path.key === "body") return;
    const { scope } = path.parentPath;
    byScope.set(scope, [...(byScope.get(scope) ?? []), path]);
  }
  file.path.traverse({ TSEnumDeclaration: collect, TSModuleDeclaration: collect });
  const depth = (scope: Scope): number => scope.path.getAncestry().length;
  return [...byScope].sort(([a], [b]) => depth(b) - depth(a));
}

/** `export enum h {}` as `enum h {}` and `export { h }`, which keeps its name through a renaming. */
function splitExports(types: Types, file: BabelFile, exported: Declaration[], name: string): void {
  const { body } = file.ast.program;
  for (const { node, parentPath } of exported) parentPath.replaceWith(node);
  const specifier = types.exportSpecifier(types.identifier(name), types.identifier(name));
  body.push(types.exportNamedDeclaration(null, [specifier]));
}

/**
 * Renames the enums and inner namespaces of that name, which Babel's scopes do not track as they do
 * variables. A top-level namespace is left alone, since it may hold the file's own pragma.
 */
export function renameEnums(types: Types, file: BabelFile, name: string): void {
  for (const [scope, declarations] of findMerged(file, name)) {
    const isTop = scope === file.scope;
    const hasEnum = declarations.some((path) => path.isTSEnumDeclaration());
    if (!hasEnum && (isTop || scope.hasOwnBinding(name))) continue;
    const [first] = declarations;
    const exported = declarations.filter((path) => path.parentPath.isExportDeclaration());
    if (exported.length > 0) {
      if (isTop) splitExports(types, file, exported, name);
      else if (survey(types, scope.block).hasJsx) refuseProperty(first, name);
      else continue;
    }
    const id = first.get("id") as NodePath<t.Identifier>;
    scope.removeOwnBinding(name);
    scope.registerBinding("let", id);
    rename(types, scope.getOwnBinding(name)!);
    // TypeScript's transform registers the variable that it makes of the declaration.
    scope.removeOwnBinding(id.node.name);
  }
}
