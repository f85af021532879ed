import { evaluateTag } from "./evaluate-tag.ts";
import type { JsxTypes } from "./jsx-namespace.ts";
import type { Props } from "./slot.ts";

/** The pragma for tags: gives a real DOM node. */
export function createElement(
  type: JsxTypes.ElementType,
  props?: object | null,
  ...children: unknown[]
): JsxTypes.Element {
  const given = (props ?? {}) as Props;
  return evaluateTag(
    type,
    given,
    children.length ? children : [given.children],
    given.key,
  ) as JsxTypes.Element;
}

// Where TypeScript looks for the tags when the pragma is `createElement`.
export declare namespace createElement {
  export { JsxTypes as JSX };
}
