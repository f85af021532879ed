import { build } from "./build.ts";
import type { JSX as Types } from "./jsx-namespace.ts";
import type { Props } from "./slot.ts";

/** The pragma for tags: gives a real DOM node. */
export function createElement(
  type: Types.ElementType,
  props?: object | null,
  ...children: unknown[]
): Types.Element {
  const given = (props ?? {}) as Props;
  if (!children.length && given.children != null) children = [given.children];
  return build(type, given, children, given.key);
}

// Where TypeScript looks for the tags when the pragma is `createElement`.
export declare namespace createElement {
  export { Types as JSX };
}
