export type { LiteralJsxElement, LiteralJsxText } from "./nodes.ts";
export type { Options } from "./options.ts";
export { remarkLiteralJsx as default } from "./plugin.ts";
