import { createPragma, type NeedsContext, type Pragma } from "./create-pragma.ts";
import type { Context, ElementType, Host, MapProps, Props } from "./host.ts";
import { warnOfFlips } from "./warn-of-flips.ts";

export interface ContextPragmaOptions<Value> {
  /**
   * Gives the props that the element gets. `key` and `ref` pass it by, and the children are kept
   * unless the result has `children` of its own. It must not change `props`.
   */
  mapProps: MapProps<Value>;
  /**
   * Which elements read the context; by default, all. An element for which the answer changes
   * between renders is mounted afresh.
   */
  when?: (type: ElementType, props: Props) => unknown;
}

/**
 * Makes a JSX pragma that lets any element read `context`, by wrapping it in a component.
 * Call it once, at the top level of a module.
 *
 * @example
 * export const { jsx, Fragment } = createContextPragma(React, Language, {
 *   when: (type) => type === "time",
 *   mapProps: (props, lang) => ({ lang, ...props }),
 * });
 */
export function createContextPragma<Value, Element, Fragment>(
  host: Host<Element, Fragment>,
  context: Context<Value>,
  options: ContextPragmaOptions<Value>,
): Pragma<Element, Fragment> {
  const { mapProps, when } = options ?? {};
  if (typeof mapProps !== "function") {
    throw new TypeError("The option mapProps must be a function: (props, value, type) => props.");
  }
  if (when !== undefined && typeof when !== "function") {
    throw new TypeError("The option when must be a function: (type, props) => boolean.");
  }
  const needsContext: NeedsContext = when
    ? (type, config, children) => Boolean(when(type, toProps(config, children)))
    : () => true;
  const pragma = createPragma(host, context, mapProps, needsContext);
  if (!when) return pragma;
  return warnOfFlips(pragma, {
    mayFlip: () => true,
    cause: "passes the option `when` only some of the time",
    remedy: "Let `when` pass it always, and decide in `mapProps`.",
  });
}

/** The props as `mapProps` will see them, whichever runtime the JSX was compiled for. */
function toProps(config: Props | null | undefined, children: unknown[]): Props {
  const { key, ref, __self, __source, ...props } = config ?? {};
  if (children.length > 0) props.children = children.length > 1 ? children : children[0];
  return props;
}
