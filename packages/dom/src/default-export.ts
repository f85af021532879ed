import { Component } from "./component.ts";
import { createElement } from "./create-element.ts";
import { createFragment } from "./create-fragment.ts";
import { createRoot } from "./create-root.ts";
import type { JsxTypes } from "./jsx-namespace.ts";

/** For the pragmas `JSX.createElement` and `JSX.createFragment`. */
const JSX: {
  createElement: typeof createElement;
  createFragment: typeof createFragment;
  Component: typeof Component;
  createRoot: typeof createRoot;
} = { createElement, createFragment, Component, createRoot };

declare namespace JSX {
  type Element = JsxTypes.Element;
  type Component<Props = object, State = object> = InstanceType<typeof Component<Props, State>>;
  // Where TypeScript looks for the tags. An alias would count as a value and clash with the object.
  namespace JSX {
    type Element = JsxTypes.Element;
    type ElementType = JsxTypes.ElementType;
    type ElementAttributesProperty = JsxTypes.ElementAttributesProperty;
    type IntrinsicElements = JsxTypes.IntrinsicElements;
    type IntrinsicAttributes = JsxTypes.IntrinsicAttributes;
    // TypeScript fills in the instance type of an interface, but not of an alias.
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface IntrinsicClassAttributes<
      Instance,
    > extends JsxTypes.IntrinsicClassAttributes<Instance> {}
  }
}

export default JSX;
