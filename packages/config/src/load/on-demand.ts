/* eslint-disable @typescript-eslint/no-require-imports -- a config's `require` cannot await */

/**
 * Modules that are slow to load, and that most builds do not need. The build
 * makes a file of its own for each module that is named in a `require`.
 */
export const onDemand = {
  compile: (): typeof import("./load/compile.ts") => require("./load/compile.ts"),
  originalPlace: (): typeof import("./load/original-place.ts") =>
    require("./load/original-place.ts"),
  readJson: (): typeof import("./read/read-json.ts") => require("./read/read-json.ts"),
  readYaml: (): typeof import("./read/read-yaml.ts") => require("./read/read-yaml.ts"),
  readToml: (): typeof import("./read/read-toml.ts") => require("./read/read-toml.ts"),
  readLiteral: (): typeof import("./read/read-literal.ts") => require("./read/read-literal.ts"),
  toYaml: (): typeof import("./serialise/to-yaml.ts") => require("./serialise/to-yaml.ts"),
  jsxRuntime: (): object => require("@tagwise/json-jsx/jsx-runtime"),
  jsxDevRuntime: (): object => require("@tagwise/json-jsx/jsx-dev-runtime"),
  importMetaResolve: (): typeof import("import-meta-resolve") => require("import-meta-resolve"),
};
