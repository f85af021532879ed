/** The parts of the loader that are slow to load, and that most builds do not need. */
export const onDemand = {
  compile: (): typeof import("./compile.ts") => require("./compile.ts"),
  originalPlace: (): typeof import("./original-place.ts") => require("./original-place.ts"),
  readLiteral: (): typeof import("./read-literal.ts") => require("./read-literal.ts"),
  tagwise: (): object => require("./tagwise-entry.ts"),
  jsxRuntime: (): object => require("@tagwise/json-jsx/jsx-runtime"),
  jsxDevRuntime: (): object => require("@tagwise/json-jsx/jsx-dev-runtime"),
  importMetaResolve: (): typeof import("import-meta-resolve") => require("import-meta-resolve"),
};
