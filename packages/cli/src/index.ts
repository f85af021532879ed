export {
  type BuildOptions,
  type BuildResult,
  type BuiltFile,
  build,
  stringify,
} from "@tagwise/config";
export { type ExplainOptions, type Explanation, explain } from "@tagwise/config/explain";
export { importConfig } from "@tagwise/importer";
export { type Place, type Problem, TagwiseError } from "@tagwise/problems";
