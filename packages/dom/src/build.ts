import { draft, eachChild, isFromThisRender, unitOf } from "./children.ts";
import { createFragment } from "./create-fragment.ts";
import { createNode } from "./create-node.ts";
import { patch } from "./patch.ts";
import { rendering } from "./schedule.ts";
import { SLOT, nodesOf, rootOf, type ComponentClass, type Props, type Slotted } from "./slot.ts";
import { placeholderFor } from "./stand-in.ts";

/** What both the classic and the automatic runtime come down to. */
export const build = (type: unknown, given: Props, list: unknown[], key: unknown): Node => {
  if (typeof type === "string") return createNode(type, given, list, key);
  if (typeof type !== "function") throw TypeError(`${type} is not a tag or a function.`);
  const { children: _children, key: _key, __source, __self, ...props } = given;
  const children: unknown[] = [];
  eachChild(list, (child) => children.push(child));

  if (type.prototype?.setState) {
    const slot = draft(type as ComponentClass, undefined, undefined, props, key);
    slot.children = children;
    const nested = rendering?.nested;
    if (nested) {
      for (const old of nested) {
        if (old.type === type && old.key === (key ?? old.key)) {
          nested.delete((slot.previous = old));
          break;
        }
      }
      // Which instance this is can be told only when the whole of the parent's JSX is known.
      return placeholderFor(slot);
    }
    patch(slot);
    return nodesOf(slot)[1] ? rootOf(slot).parentNode! : rootOf(slot);
  }

  const result: Slotted = type(props, children);
  const node = result?.[SLOT] || result?.nodeType ? result : createFragment(undefined, result);
  if (rendering) {
    for (const slot of new Set(
      ((node as Slotted)[SLOT] ? [node as Slotted] : [...node.childNodes]).map(unitOf),
    )) {
      if (!isFromThisRender(slot)) continue;
      // By name, since a function that is declared inside render() is new each time.
      slot.name += type.name;
      if (key != null) slot.key = [key, slot.key];
    }
  }
  return node;
};
