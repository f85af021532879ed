import { readAttributes } from "./attributes.ts";
import { insideOf, unitOf } from "./children.ts";
import { setValue } from "./field.ts";
import { rememberScroll } from "./place.ts";
import { setRef } from "./ref.ts";
import { mount } from "./render-component.ts";
import { nodesOf, slotOf, type Slot } from "./slot.ts";
import { isPlaceholder, neighbour } from "./stand-in.ts";
import { fitNamespace } from "./svg.ts";

/** Makes a draft that matched nothing real, and records it for the next render. */
export function settle(slot: Slot): void {
  if (!slot.draft) return;
  const element = slot.node as Element | undefined;
  if (!element) return mount(slot);
  slot.draft = false;
  const { props, type } = slot;
  if (!props) return;
  slot.attributes = readAttributes(element);
  slot.slots = settleChildren(insideOf(element, type));
  // Options that are class components did not exist when the value was first set.
  if (type === "select" && props.value != null) setValue(element, props.value);
  setRef(props.ref, slot);
}

export function settleChildren(parent: ParentNode): Slot[] {
  const slots: Slot[] = [];
  for (let child = parent.firstChild, next; child; child = next) {
    next = neighbour(child, "nextSibling");
    const slot = unitOf(child);
    settle(slot);
    if (isPlaceholder(child)) fill(child);
    else slotOf(child).home = parent;
    if (slots.at(-1) !== slot) slots.push(slot);
  }
  return slots;
}

/** Puts the nodes that a placeholder stands for in its place. */
export function fill(placeholder: ChildNode): void {
  const parent = neighbour(placeholder, "parentNode");
  if (!parent) return;
  for (const node of nodesOf(slotOf(placeholder))) {
    rememberScroll(node);
    slotOf(parent.insertBefore(fitNamespace(node, parent), placeholder)).home = parent;
  }
  parent.removeChild(placeholder);
}
