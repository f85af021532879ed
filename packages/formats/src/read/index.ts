export type { DataFile } from "./data-file.ts";
export { type ReadOptions, loadData } from "./load-data.ts";
export { fitsDouble, integerNode } from "./number-node.ts";
export { normaliseText, readText } from "./read-text.ts";
