export { type Context, createContext, useContext } from "./context.ts";
// Compilers import `createElement` for a `key` after a spread.
export { createObject, createObject as createElement } from "./create-object.ts";
export { Fragment } from "./fragment.ts";
export type { Component, JsxTypes as JSX } from "./jsx-types.ts";
export { List } from "./list.ts";
export { Merge } from "./merge.ts";
export { dateTime, decimal } from "./verbatim.ts";
