export { createContextPragma, type ContextPragmaOptions } from "./create-context-pragma.ts";
export type { Pragma } from "./create-pragma.ts";
export { createThemePragma, type ThemedElements, type ThemedStyle } from "./create-theme-pragma.ts";
