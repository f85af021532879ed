export type { BuildOptions } from "./build-config.ts";
export { type BuildResult, build } from "./build.ts";
export { type Explanation, explain } from "./explain.ts";
export { importConfig } from "./import/import-config.ts";
export { type Place, type Problem, TagwiseError } from "./tagwise-error.ts";
