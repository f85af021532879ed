export { type BuildOptions, buildConfig } from "./build-config.ts";
export { type BuildResult, build } from "./build.ts";
export { checkValue } from "./check/check-value.ts";
export { type Explanation, explain } from "./explain.ts";
export { Inputs } from "./inputs.ts";
export { kindOf } from "./load/file-kind.ts";
export { readData } from "./load/read-data.ts";
export { toTagwiseError } from "./load/thrown-problem.ts";
export type { Setting } from "./trace/find-origin.ts";
