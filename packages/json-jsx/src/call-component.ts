import checkPropTypes from "prop-types/checkPropTypes.js";

import { copyProps } from "./copy-props.ts";
import { flattenOnce } from "./flatten.ts";
import type { Component } from "./jsx-types.ts";
import { FRAGMENT, mark } from "./marks.ts";
import { watch } from "./observer.ts";

export function callComponent(
  component: Component<never>,
  given: object | null | undefined,
  children: unknown[],
): unknown {
  const props = copyProps(given, true);
  props.children = mark(flattenOnce(children), FRAGMENT);
  // checkPropTypes does nothing in production.
  const { PropTypes, propTypes } = component;
  if (PropTypes) checkPropTypes(PropTypes, props, "prop", component.name);
  if (propTypes) checkPropTypes(propTypes, props, "prop", component.name);
  watch.observer?.calling(props);
  return component(props as never);
}
