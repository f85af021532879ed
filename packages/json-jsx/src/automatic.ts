import { evaluate } from "./evaluate.ts";
import type { JSX } from "./jsx-types.ts";

type Props = { children?: unknown };

/** Compilers pass `key` apart from the other attributes, so its position is lost: it goes first. */
function withKey(props: Props, key: unknown): object {
  return key === undefined ? props : { key, ...props };
}

function childrenOf(props: Props, several: boolean): unknown[] {
  if (several) return (props.children as unknown[]).slice();
  return "children" in props ? [props.children] : [];
}

/** What compilers call for an element with at most one child. */
export function jsx(type: JSX.ElementType, props: Props, key?: unknown): JSX.Element {
  return evaluate(type, withKey(props, key), childrenOf(props, false), jsx);
}

/** What compilers call for an element with several children. */
export function jsxs(type: JSX.ElementType, props: Props, key?: unknown): JSX.Element {
  return evaluate(type, withKey(props, key), childrenOf(props, true), jsxs);
}

/** What compilers call in development builds. */
export function jsxDEV(
  type: JSX.ElementType,
  props: Props,
  key?: unknown,
  several = false,
): JSX.Element {
  return evaluate(type, withKey(props, key), childrenOf(props, several), jsxDEV);
}
