import { checkPropTypes } from "./check-prop-types.ts";
import { doubtChildrenUse } from "./children-doubts.ts";
import { doubtLostComments } from "./comment-doubts.ts";
import { copyProps } from "./copy-props.ts";
import { isListening } from "./doubt-listener.ts";
import { flattenOnce } from "./flatten.ts";
import { Fragment } from "./fragment.ts";
import { noteGiven, noteReturned } from "./handovers.ts";
import type { Component } from "./jsx-types.ts";
import { List } from "./list.ts";
import { FRAGMENT, mark } from "./marks.ts";
import { doubtLayers } from "./merge-doubts.ts";
import { Merge } from "./merge.ts";
import { notebook } from "./notes.ts";
import { watch } from "./observer.ts";

export function callComponent(
  component: Component<never>,
  given: object | null | undefined,
  written: unknown[],
): unknown {
  const props = copyProps(given, true);
  const children = (props.children = mark(flattenOnce(written), FRAGMENT));
  // checkPropTypes does nothing in production.
  const { PropTypes, propTypes } = component;
  if (PropTypes) checkPropTypes(PropTypes, props, nameOf(component));
  if (propTypes) checkPropTypes(propTypes, props, nameOf(component));
  watch.observer?.calling(props);
  const isBuiltIn = component === List || component === Fragment;
  if (isBuiltIn || !isListening()) return component(props as never);

  if (component === Merge) doubtLayers(written, props.by);
  noteGiven(props);
  const result = component(props as never);
  noteReturned(component, result);
  doubtChildrenUse(component, children, result);
  if (notebook.inUse) doubtLostComments(nameOf(component), children, result);
  return result;
}

function nameOf({ displayName, name }: Component<never>): string {
  return displayName || name || "Function";
}
