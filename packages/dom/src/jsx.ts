import { evaluateTag } from "./evaluate-tag.ts";
import type { JsxTypes as JSX } from "./jsx-namespace.ts";
import type { Props } from "./slot.ts";

/** What the automatic runtime calls for a tag in a development build. */
export function jsxDEV(
  type: JSX.ElementType,
  props: object,
  key?: unknown,
  hasSeveralChildren?: boolean,
): JSX.Element {
  const { children } = props as Props;
  const list = hasSeveralChildren ? (children as unknown[]) : [children];
  return evaluateTag(type, props as Props, list, key ?? (props as Props).key) as JSX.Element;
}

/** What the automatic runtime calls for a tag with at most one child. */
export function jsx(type: JSX.ElementType, props: object, key?: unknown): JSX.Element {
  return jsxDEV(type, props, key);
}

/** What the automatic runtime calls for a tag with several children. */
export function jsxs(type: JSX.ElementType, props: object, key?: unknown): JSX.Element {
  return jsxDEV(type, props, key, true);
}
