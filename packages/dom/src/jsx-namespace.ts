import type { Component } from "./component.ts";
import type { ClassNames, CustomTag, HtmlTags, SvgTags } from "./tag-types.ts";
import type { Child, Ref } from "./types.ts";

/** The types that TypeScript checks JSX with. None is global, so React's can be used beside them. */
export declare namespace JsxTypes {
  /** What JSX gives. A fragment is typed as an element too, since TypeScript has one type for all. */
  type Element = (HTMLElement | SVGElement) & { component?: Component };
  type ElementType =
    | keyof IntrinsicElements
    // `any`, so that a component may ask for narrower props and children, such as a function.
    /* eslint-disable @typescript-eslint/no-explicit-any */
    | ((props: any, children: any) => Child)
    | (new (props: any, children: any) => { render(): Child });
  /* eslint-enable @typescript-eslint/no-explicit-any */
  interface ElementAttributesProperty {
    props: unknown;
  }
  interface IntrinsicElements extends HtmlTags, SvgTags {
    [tag: `${string}-${string}`]: CustomTag;
  }
  interface IntrinsicAttributes {
    key?: string | number | bigint | null;
    children?: unknown;
  }
  interface IntrinsicClassAttributes<Instance> {
    class?: ClassNames;
    className?: ClassNames;
    ref?: Ref<Instance>;
  }
}
