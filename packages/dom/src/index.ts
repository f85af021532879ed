export { Component } from "./component.ts";
export { createElement } from "./create-element.ts";
export { createFragment } from "./create-fragment.ts";
export { createRoot } from "./create-root.ts";
export { default } from "./default-export.ts";
export type { JsxTypes as JSX } from "./jsx-namespace.ts";
export type { Child, Ref } from "./types.ts";
