export * from "./read/index.ts";
export * from "./write/index.ts";
export { FORMATS, type Format, formatOfFile, outputNameOf } from "./format.ts";
