import { evaluate } from "./evaluate.ts";
import type { JSX as Types } from "./jsx-types.ts";

/**
 * The classic pragma. A name gives an object of the props and children, and is
 * that object's key in its parent; a function is called at once.
 *
 * @example createObject("pod", { name: "web" }, createObject("limits", { cpu: 2 }))
 * // { name: "web", limits: { cpu: 2 } }
 */
export function createObject(
  type: Types.ElementType | null | undefined,
  props?: object | null,
  ...children: unknown[]
): Types.Element {
  return evaluate(type, props, children, createObject);
}

// With a classic pragma, TypeScript looks for the JSX types on the pragma itself.
export declare namespace createObject {
  export namespace JSX {
    export type Element = Types.Element;
    export type ElementType = Types.ElementType;
    export type IntrinsicElements = Types.IntrinsicElements;
    export type ElementChildrenAttribute = Types.ElementChildrenAttribute;
    export type LibraryManagedAttributes<C, P> = Types.LibraryManagedAttributes<C, P>;
  }
}
