import type { BabelFile } from "@babel/core";

/**
 * Marks a hand-written import as used. TypeScript's transform drops the unused ones on entering
 * the program, before any JSX has become a call, so this must be called from a `pre` hook.
 */
export function keepImport(file: BabelFile, name: string): void {
  const binding = file.scope.getBinding(name);
  if (binding?.kind === "module" || binding?.path.isTSImportEqualsDeclaration()) {
    binding.reference(file.path);
  }
}
