import { memoize } from "./memoize.ts";
import { patch } from "./patch.ts";
import { update, whenIdle } from "./schedule.ts";
import { SLOT, nodesOf, rootOf, type Slot, type Slotted } from "./slot.ts";

/** The last update that was given a node which is already in use. */
export let lastLoan: number;

/** The node that `value` stands in for; any other value as it is. */
export const live = <T>(value: T): T => {
  const slot = (value as Slotted)?.[SLOT];
  if (!slot) return value;
  // A component that is needed before its place is known cannot wait to be matched.
  if (slot.draft && !slot.node) {
    if (slot.previous?.used !== update) slot.twin ??= slot.previous;
    patch(slot);
  }
  return rootOf(slot.twin ?? slot) as T;
};

const forwardingPrototype = memoize(
  (_nodeName, node: Node) =>
    new Proxy(Object.create(Object.getPrototypeOf(node)), {
      get: (_target, name, standIn) =>
        typeof live(standIn)[name] === "function"
          ? (...args: unknown[]) => live(standIn)[name](...args.map(live))
          : live(standIn)[name],
      set: (_target, name, value, standIn) => Reflect.set(live(standIn), name, value),
    }),
);

/**
 * Makes a node that will never be shown pass everything on to its slot's node,
 * because the render's variables and closures still hold it.
 */
export const makeStandIn = (node: ChildNode): ChildNode =>
  Object.setPrototypeOf(node, forwardingPrototype(node.nodeName, node));

/** Holds a place in a draft for nodes that must not leave the page, or do not exist yet. */
export const placeholderFor = (slot: Slot): ChildNode => {
  const placeholder: Slotted = document.createTextNode("");
  const { replaceWith } = placeholder;
  placeholder[SLOT] = slot;
  if (!slot.draft) lastLoan = update;
  // Patching takes it out, unless it was put in a node that other code made.
  whenIdle(() => replaceWith.apply(placeholder, nodesOf(slot.twin ?? slot)));
  return makeStandIn(placeholder);
};
