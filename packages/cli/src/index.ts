export {
  type BuildOptions,
  type BuildResult,
  type BuiltFile,
  type Explanation,
  build,
  explain,
  stringify,
} from "@tagwise/config";
export { importConfig } from "@tagwise/importer";
export { type Place, type Problem, TagwiseError } from "@tagwise/problems";
