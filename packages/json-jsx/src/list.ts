import { JsxError, isPromise, unusableChild } from "./jsx-error.ts";
import { FRAGMENT, LIST, mark, markOf } from "./marks.ts";
import { refuseAttributes } from "./refuse-attributes.ts";
import { unbox } from "./values.ts";

/**
 * An array of its children, without `false`, `null` and `undefined`. With a
 * `name`, an object that holds the array under that key.
 *
 * @example <List name="ports">{80}{secure && 443}</List>
 */
export function List({
  name,
  children = [],
  ...rest
}: {
  name?: string;
  children?: unknown[];
}): object {
  refuseAttributes("List", rest);
  const items = addItems([], children);
  if (name === undefined) return mark(items, LIST);
  if (typeof name !== "string")
    throw new JsxError(`The name of a <List> must be a string, not ${String(name)}.`);
  return { [name]: items };
}

function addItems(items: unknown[], children: unknown[]): unknown[] {
  for (const child of children) {
    if (child === false || child === null || child === undefined) continue;
    if (isPromise(child)) throw unusableChild("List", child);
    if (Array.isArray(child) && markOf(child) === FRAGMENT) addItems(items, child);
    else items.push(unbox(child));
  }
  return items;
}
