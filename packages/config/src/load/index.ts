export { kindOf } from "./file-kind.ts";
export { ownProcess } from "./own-process.ts";
export { readData, readSchemaFile } from "./read-data.ts";
export { supervise } from "./supervise.ts";
export { toTagwiseError } from "./thrown-problem.ts";
