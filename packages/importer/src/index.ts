export { importConfig } from "./import-config.ts";
