export { jsxDEV } from "./automatic.ts";
export { Fragment } from "./fragment.ts";
export type { JsxTypes as JSX } from "./jsx-types.ts";
