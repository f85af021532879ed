export { jsx, jsxs } from "./automatic.ts";
export { Fragment } from "./fragment.ts";
export type { JSX } from "./jsx-types.ts";
