/* eslint-disable @typescript-eslint/no-explicit-any -- each host has its own types for these */

export type Props = Record<string, any>;

/** A tag's name, or a component of the host. */
export type ElementType = any;

/** The library that renders: the exports of `react`, `preact` or `preact/compat`. */
export interface Host<Element = unknown, Fragment = unknown> {
  createElement(type: any, props: any, ...children: any[]): Element;
  Fragment: Fragment;
  forwardRef?(render: (props: any, ref: any) => any): unknown;
  useContext?(context: any): unknown;
}

/** What the host's `createContext` returns. */
export interface Context<Value> {
  Provider: (props: { value: Value }) => unknown;
  Consumer: unknown;
}

/** Gives the props that an element gets, from those written and the context's value. */
export type MapProps<Value> = (props: Props, value: Value, type: ElementType) => Props;
