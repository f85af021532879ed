export { addHelper } from "./add-helper.ts";
export { jsxSyntax } from "./jsx-syntax.ts";
export { defineEntry } from "./babel-entry.ts";
export type { BabelApi, Types } from "./babel-entry.ts";
export type { BabelEntry } from "./babel-entry-type.ts";
export { OptionChecker } from "./option-checker.ts";
export { findNearMiss } from "./near-miss.ts";
export { readPragmaComments } from "./pragma-comments.ts";
export type { PragmaComments } from "./pragma-comments.ts";
export { parsePragma, pragmaRoot } from "./pragma-expression.ts";
export { keepImport } from "./keep-import.ts";
export { requireExport } from "./require-export.ts";
export {
  checkRuntimeOptions,
  CHOOSE_FILE_RUNTIME,
  RUNTIME_OPTIONS,
} from "./check-runtime-options.ts";
export type { RuntimeOptions, TagOptions } from "./runtime-options.ts";
export { walkNodes } from "./walk-nodes.ts";
