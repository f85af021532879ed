import { memoize } from "./memoize.ts";
import { SLOT, current, rootOf, type ComponentSlot, type Slotted } from "./slot.ts";

/** The node that `value` stands in for; any other value as it is. */
export const live = <Value>(value: Value): Value => {
  const slot = (value as Slotted | undefined)?.[SLOT];
  if (!slot) return value;
  (slot as ComponentSlot).patchEarly?.();
  return rootOf(current(slot)) as Value;
};

/** It inherits from the node's own prototype, so that `instanceof` still holds. */
const forwardingPrototype = memoize(
  (_nodeName, node: Node) =>
    new Proxy(Object.create(Object.getPrototypeOf(node)), {
      get(_target, name, standIn) {
        const value = live(standIn)[name];
        if (typeof value !== "function") return value;
        return (...args: unknown[]) => live(standIn)[name](...args.map(live));
      },
      set: (_target, name, value, standIn) => Reflect.set(live(standIn), name, value),
    }),
);

/**
 * Makes a node that will never be shown pass everything on to its slot's node,
 * because the render's variables and closures still hold it.
 */
export const makeStandIn = (node: ChildNode): ChildNode =>
  Object.setPrototypeOf(node, forwardingPrototype(node.nodeName, node));
