// A module rather than an object, so that it can hold types as well: TypeScript
// looks for the tags of the pragma `JSX.createElement` in `JSX.JSX`.
import type { JSX } from "./jsx-namespace.ts";

export { Component } from "./component.ts";
export { createElement } from "./create-element.ts";
export { createFragment } from "./create-fragment.ts";
export { createRoot } from "./create-root.ts";
export type { JSX };
export type Element = JSX.Element;
