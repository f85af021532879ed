export { createFragment as Fragment } from "./create-fragment.ts";
export { jsxDEV } from "./jsx.ts";
export type { JsxTypes as JSX } from "./jsx-namespace.ts";
