import { CARRIED_REF, createWrapper } from "./create-wrapper.ts";
import type { Context, ElementType, Host, MapProps, Props } from "./host.ts";

/** The exports of a `jsx-runtime` and of a `jsx-dev-runtime` module. */
export interface Runtime<Element, Fragment> {
  jsx: (type: ElementType, props: Props, key?: unknown) => Element;
  jsxs: (type: ElementType, props: Props, key?: unknown) => Element;
  jsxDEV: (
    type: ElementType,
    props: Props,
    key?: unknown,
    isStatic?: boolean,
    ...debug: unknown[]
  ) => Element;
  Fragment: Fragment;
}

export interface Pragma<Element, Fragment> {
  /** The classic pragma, in place of the host's `createElement`. */
  jsx: (type: ElementType, props?: Props | null, ...children: unknown[]) => Element;
  /** The host's own `Fragment`. */
  Fragment: Fragment;
  /** The same pragma for the automatic runtime. */
  runtime: Runtime<Element, Fragment>;
}

/** Decides on the arguments of `createElement` as they are, since it runs for every element. */
export type NeedsContext = (
  type: ElementType,
  config: Props | null | undefined,
  children: unknown[],
) => boolean;

export function createPragma<Value, Element, Fragment>(
  host: Host<Element, Fragment>,
  context: Context<Value>,
  mapProps: MapProps<Value>,
  needsContext: NeedsContext,
): Pragma<Element, Fragment> {
  if (typeof host?.createElement !== "function" || !host.Fragment) {
    throw new TypeError(
      'The first argument must be the host, as from `import * as React from "react"`.',
    );
  }
  if (!context?.Provider) {
    throw new TypeError("The second argument must be a context, as createContext() returns it.");
  }
  const { createElement, Fragment } = host;
  const tagWrappers = new Map<unknown, unknown>();
  const componentWrappers = new WeakMap<object, unknown>();

  function wrapperFor(type: ElementType): unknown {
    const wrappers = Object(type) === type ? componentWrappers : tagWrappers;
    if (!wrappers.has(type)) wrappers.set(type, createWrapper(host, context, mapProps, type));
    return wrappers.get(type);
  }

  function jsx(type: ElementType, config?: Props | null, ...children: unknown[]): Element {
    // A missing type, as from a mistaken import, is left for the host to report.
    if (type === Fragment || !type || !needsContext(type, config, children)) {
      return createElement(type, config, ...children);
    }
    if (!host.forwardRef && config?.ref) {
      const { ref, ...props } = config;
      config = { ...props, [CARRIED_REF]: ref };
    }
    return createElement(wrapperFor(type), config, ...children);
  }

  return { jsx, Fragment, runtime: createRuntime(jsx, Fragment) };
}

function createRuntime<Element, Fragment>(
  classic: Pragma<Element, Fragment>["jsx"],
  Fragment: Fragment,
): Runtime<Element, Fragment> {
  function jsx(type: ElementType, props: Props, key?: unknown): Element {
    return classic(type, withKey(props, key));
  }

  /** Children given as arguments are how `createElement` learns that they need no keys. */
  function jsxs(type: ElementType, props: Props, key?: unknown): Element {
    const { children } = props;
    if (children.length > 1) return classic(type, withKey(props, key), ...children);
    // A spread child can leave an array of one, which must stay an array.
    classic(Fragment, null, ...children);
    return jsx(type, props, key);
  }

  return {
    jsx,
    jsxs,
    jsxDEV: (type, props, key, isStatic) => (isStatic ? jsxs : jsx)(type, props, key),
    Fragment,
  };
}

function withKey(props: Props, key: unknown): Props {
  return key === undefined ? props : { key, ...props };
}
