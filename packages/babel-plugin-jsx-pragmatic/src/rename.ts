import type { NodePath, types as t } from "@babel/core";
import type { Types } from "@tagwise/babel-helpers";
import type { Binding } from "./could-be-pragma.ts";

export function refuseProperty(path: NodePath, name: string): never {
  throw path.buildCodeFrameError(
    `"${name}" hides the JSX pragma, and cannot be renamed for you because it is also a property. ` +
      "Rename it, or choose another name for the pragma.",
  );
}

export function rename(types: Types, binding: Binding): void {
  const { scope, identifier, referencePaths } = binding;
  if (scope.path.isTSModuleBlock() && binding.path.getStatementParent()?.isExportDeclaration()) {
    refuseProperty(binding.path, identifier.name);
  }
  scope.rename(identifier.name, scope.generateUid(identifier.name));
  // Babel renames an opening tag but not its closing tag.
  for (const reference of referencePaths) {
    if (!reference.isJSXIdentifier()) continue;
    const element = reference.findParent((path) => path.isJSXElement()) as NodePath<t.JSXElement>;
    const { openingElement, closingElement } = element.node;
    if (closingElement) closingElement.name = types.cloneNode(openingElement.name);
  }
}
