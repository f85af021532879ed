export { checkSameData, importConfig } from "./import-config.ts";
export type { ImportOptions } from "./options.ts";
