import { type NodePath, type PluginObj, types as t } from "@babel/core";
import {
  type CompiledModule,
  HOST,
  type ModuleHost,
  type Position,
  type StaticImport,
} from "./compiled-module.ts";
import { positionOf } from "./syntax-position.ts";

type Facts = Omit<CompiledModule, "code">;
type Declaration = t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration;

function host(member: keyof ModuleHost): t.MemberExpression {
  return t.memberExpression(t.identifier(HOST), t.identifier(member));
}

function at(node: t.Node): Position {
  return positionOf(node) ?? [1, 1];
}

function importedName(specifier: t.Node): string | undefined {
  if (t.isImportDefaultSpecifier(specifier)) return "default";
  if (t.isExportSpecifier(specifier)) return nameOf(specifier.local);
  return t.isImportSpecifier(specifier) ? nameOf(specifier.imported) : undefined;
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}

/** The `Tag` of each `<namespace.Tag>`: a misspelt one would give null, and vanish. */
function tagsOf({ local }: t.ImportNamespaceSpecifier, program: NodePath): StaticImport["names"] {
  const source = program.hub.getCode() ?? "";
  return program.scope.getBinding(local.name)!.referencePaths.flatMap(({ parent, parentPath }) => {
    const isTag =
      parentPath?.listKey === "arguments" &&
      parentPath.key === 0 &&
      source[parentPath.parent.loc?.start.index ?? -1] === "<";
    if (!isTag || !t.isMemberExpression(parent) || !t.isIdentifier(parent.property)) return [];
    return [{ name: parent.property.name, at: at(parentPath.parent) }];
  });
}

/** Hands to the loader what CommonJS has no form for, and fills `facts` in. */
export function hostPlugin(facts: Facts): PluginObj {
  function noteImport(node: Declaration, program: NodePath): void {
    if (!node.source) return;
    const names = ("specifiers" in node ? node.specifiers : []).flatMap((specifier) => {
      if (t.isImportNamespaceSpecifier(specifier)) return tagsOf(specifier, program);
      const name = importedName(specifier);
      return name === undefined ? [] : [{ name, at: at(specifier) }];
    });
    const specifier = node.source.value;
    const entries = (node.attributes ?? []).map(({ key, value }) => [nameOf(key), value.value]);
    const key = entries.length > 0 ? `${specifier} with ${entries}` : specifier;
    const attributes = Object.fromEntries(entries);
    facts.imports.push({ specifier, attributes, key, at: at(node.source), names });
    node.source = t.inherits(t.stringLiteral(key), node.source);
  }

  function noteAwait(path: NodePath): void {
    // A computed key is evaluated outside its method.
    const inFunction = path.find((step) => step.key !== "key" && !!step.parentPath?.isFunction());
    if (!inFunction) facts.awaitsAtTopLevel = true;
  }

  return {
    visitor: {
      Program(program) {
        const { node } = program;
        facts.isEsm = node.sourceType === "module";
        for (const statement of node.body) {
          if (t.isExportDefaultDeclaration(statement)) facts.defaultExportAt = at(statement);
          else if (t.isImportDeclaration(statement) || t.isExportDeclaration(statement))
            noteImport(statement, program);
        }
      },
      AwaitExpression: noteAwait,
      ForOfStatement(path) {
        if (path.node.await) noteAwait(path);
      },
      MetaProperty(path) {
        if (path.node.meta.name === "import") path.replaceWith(host("meta"));
      },
      CallExpression({ node }) {
        if (t.isImport(node.callee)) node.callee = t.inherits(host("import"), node.callee);
      },
      ThrowStatement({ node }) {
        if (!node.loc) return;
        const position = at(node).map((number) => t.numericLiteral(number));
        node.argument = t.callExpression(host("throwing"), [node.argument, ...position]);
      },
    },
  };
}
