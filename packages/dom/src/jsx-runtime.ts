export { createFragment as Fragment } from "./create-fragment.ts";
export { jsx, jsxs } from "./jsx.ts";
export type { JsxTypes as JSX } from "./jsx-namespace.ts";
