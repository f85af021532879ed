export {
  type BuildOptions,
  type BuildResult,
  type Explanation,
  build,
  explain,
} from "@tagwise/config";
export { importConfig } from "@tagwise/importer";
export { type Place, type Problem, TagwiseError } from "@tagwise/problems";
