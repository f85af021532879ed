// What a config gets from `import … from "tagwise"` where the package is not installed.
export { TagwiseError } from "@tagwise/problems";
export { stringify } from "../stringify.ts";
