import { eachChild, isFromThisRender, unitOf } from "./children.ts";
import { createFragment } from "./create-fragment.ts";
import { createNode } from "./create-node.ts";
import type { JSX } from "./jsx-namespace.ts";
import { createComponent } from "./render-component.ts";
import { rendering } from "./schedule.ts";
import { SLOT, type ComponentClass, type Props, type Slotted } from "./slot.ts";
import type { Child } from "./types.ts";

/** What both the classic and the automatic runtime come down to. */
export function build(type: unknown, given: Props, children: unknown[], key: unknown): JSX.Element {
  if (typeof type === "string") return createNode(type, given, children, key) as JSX.Element;
  if (typeof type !== "function") {
    throw TypeError(`A tag must be a string, a function or a class, not ${typeof type}.`);
  }
  const { children: _children, key: _key, __source, __self, ...props } = given;
  const flat: Child[] = [];
  eachChild(children, (child) => flat.push(child as Child));
  if (type.prototype?.setState) {
    return createComponent(type as ComponentClass, props, flat, key) as JSX.Element;
  }

  const result: Slotted = type(props, flat);
  const node = result?.[SLOT] || result?.nodeType ? result : createFragment(null, result);
  if (rendering) {
    const roots = (node as Slotted)[SLOT] || node.nodeType !== 11 ? [node] : [...node.childNodes];
    for (const slot of new Set((roots as Slotted[]).map(unitOf))) {
      if (!isFromThisRender(slot)) continue;
      // By name, since a function that is declared inside render() is new each time.
      if (type !== createFragment) slot.via += type.name;
      if (key != null) slot.key = [key, slot.key];
    }
  }
  return node as JSX.Element;
}
