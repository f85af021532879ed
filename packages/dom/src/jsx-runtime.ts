export { createFragment as Fragment } from "./create-fragment.ts";
export { jsx, jsxs } from "./jsx.ts";
export type { JSX } from "./jsx-namespace.ts";
