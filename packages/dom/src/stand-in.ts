import { mountEarly } from "./render-component.ts";
import { rendering } from "./schedule.ts";
import { SLOT, rootOf, slotOf, type Slot, type Slotted } from "./slot.ts";

const prototypes = new WeakMap<object, object>();

const forwarding: ProxyHandler<object> = {
  get(_target, name, standIn) {
    const node = live(standIn);
    const value = node[name];
    return typeof value === "function" && name !== "constructor"
      ? (...args: unknown[]) => value.apply(node, args.map(live))
      : value;
  },
  set: (_target, name, value, standIn) => Reflect.set(live(standIn), name, value),
};

/** The node that `value` stands in for; any other value as it is. */
export function live<T>(value: T): T {
  const slot = (value as Slotted)?.[SLOT];
  if (!slot) return value;
  if (slot.draft && !slot.node) mountEarly(slot);
  return rootOf(slot.twin ?? slot) as T;
}

/**
 * Makes a node that will never be shown pass everything on to its slot's node,
 * because the render's variables and closures still hold it.
 */
export function makeStandIn(node: ChildNode): void {
  const original = Object.getPrototypeOf(node);
  if (!prototypes.has(original)) {
    prototypes.set(original, new Proxy(Object.create(original), forwarding));
  }
  Object.setPrototypeOf(node, prototypes.get(original)!);
}

/** Holds a place in a draft for nodes that must not leave the page, or do not exist yet. */
export function placeholderFor(slot: Slot): ChildNode {
  const placeholder: Slotted = document.createComment("");
  placeholder[SLOT] = slot;
  makeStandIn(placeholder);
  rendering!.placeholders.push(placeholder);
  return placeholder;
}

/** Where a node itself is, even if it is a stand-in. */
export function neighbour(node: Node, name: "parentNode" | "nextSibling"): ChildNode | null {
  return Reflect.get(Node.prototype, name, node) as ChildNode | null;
}

export function isPlaceholder(node: Slotted): boolean {
  return slotOf(node).node !== node;
}
