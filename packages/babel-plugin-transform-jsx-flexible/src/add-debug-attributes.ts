import type { BabelFile, NodePath, types as t } from "@babel/core";
import type { Types } from "@tagwise/babel-helpers";
import type { RuntimeChooser } from "./runtime-chooser.ts";

/** `this` throws before `super()` in a derived constructor, and is refused in a namespace. */
function canUseThis(element: NodePath): boolean {
  for (let scope = element.scope; scope; scope = scope.parent) {
    const { path } = scope;
    if (path.isTSModuleBlock()) return false;
    if (!path.isFunctionParent() || path.isArrowFunctionExpression()) continue;
    if (!path.isClassMethod({ kind: "constructor" })) return true;
    return !(path.parentPath.parent as t.Class).superClass;
  }
  return true;
}

/**
 * Adds `__self` and `__source` to the elements of runtimes in development mode. They go in ahead of
 * the main traversal, so that the transforms of arrow functions and classes see each `this`.
 */
export function addDebugAttributes(types: Types, file: BabelFile, chooser: RuntimeChooser): void {
  let fileName: t.Identifier | undefined;

  function source({ start }: t.SourceLocation): t.Expression {
    fileName ??= file.scope.generateUidIdentifier("_jsxFileName");
    const fields = {
      fileName: types.cloneNode(fileName),
      lineNumber: types.numericLiteral(start.line),
      columnNumber: types.numericLiteral(start.column + 1),
    };
    return types.objectExpression(
      Object.entries(fields).map(([key, value]) =>
        types.objectProperty(types.identifier(key), value),
      ),
    );
  }

  const attribute = (name: string, value: t.Expression): t.JSXAttribute =>
    types.jsxAttribute(types.jsxIdentifier(name), types.jsxExpressionContainer(value));

  file.path.traverse({
    JSXElement(path) {
      if (!chooser.runtimeOf(path).sourceSelf || chooser.tagOf(path.node)?.unwrap) return;
      const { attributes, loc } = path.node.openingElement;
      if (canUseThis(path)) attributes.push(attribute("__self", types.thisExpression()));
      if (loc) attributes.push(attribute("__source", source(loc)));
    },
  });
  if (fileName)
    file.scope.push({ id: fileName, init: types.stringLiteral(file.opts.filename ?? "") });
}
