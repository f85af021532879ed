/**
 * TypeScript looks every lower-case tag up in one table, in an island or not, so that table has to
 * take any name. React's own cannot be opened: `ElementType` is made from its keys, and every
 * `<Tag>` of that type would fail. So this stands in for the module in which TypeScript finds the
 * table, and passes all else on to React's types.
 */
declare module "react/jsx-runtime" {
  // @ts-ignore: a project without React has no use for this, and must not fail on it.
  import * as React from "react";

  export const Fragment: typeof React.Fragment;
  export function jsx(type: React.ElementType, props: unknown, key?: React.Key): React.ReactElement;
  export const jsxs: typeof jsx;

  export namespace JSX {
    type ElementType = React.JSX.ElementType;
    type Element = React.JSX.Element;
    interface ElementClass extends React.JSX.ElementClass {}
    interface ElementAttributesProperty extends React.JSX.ElementAttributesProperty {}
    interface ElementChildrenAttribute extends React.JSX.ElementChildrenAttribute {}
    type LibraryManagedAttributes<C, P> = React.JSX.LibraryManagedAttributes<C, P>;
    interface IntrinsicAttributes extends React.JSX.IntrinsicAttributes {}
    interface IntrinsicClassAttributes<T> extends React.JSX.IntrinsicClassAttributes<T> {}
    interface IntrinsicElements extends React.JSX.IntrinsicElements {
      /** The tags that React lists keep their own props. */
      [tag: string]: any;
    }
  }
}
