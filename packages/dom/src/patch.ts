import { mergeAttributes } from "./attributes.ts";
import { unitOf } from "./children.ts";
import type { Component, Mounted } from "./component.ts";
import { isField, setValue } from "./field.ts";
import { match } from "./match.ts";
import { place } from "./place.ts";
import { setProps, setRef } from "./props.ts";
import { renderComponent } from "./render-component.ts";
import { within } from "./schedule.ts";
import { insideOf, nodesOf, rootOf, slotOf, type ComponentClass, type Slot } from "./slot.ts";
import { makeStandIn } from "./stand-in.ts";

/** A draft's children. Its placeholders have then done their job, and are taken out. */
export const readChildren = (draft: Node): Slot[] => {
  const slots: Slot[] = [];
  for (let last, child: ChildNode | null; (child = last ? last.nextSibling : draft.firstChild);) {
    const slot = unitOf(child);
    if (slotOf(child).node === child) slotOf((last = child)).parent = draft;
    else draft.removeChild(child);
    if (slots.at(-1) !== slot) slots.push(slot);
  }
  return slots;
};

/** Records a draft element as the render left it, with whatever the render's own code did to it. */
export const read = (slot: Slot): Slot => {
  const element = slot.node as Element;
  if (element && slot.props && !slot.slots) {
    slot.attrs = {};
    for (const name of element.getAttributeNames()) slot.attrs[name] = element.getAttribute(name)!;
    slot.slots = readChildren(insideOf(element, slot.type));
    if (slot.slots.every((child) => child.type === "")) {
      slot.text ??= slot.slots.map((child) => child.text).join("");
    }
  }
  return slot;
};

/** Turns the `old` children of `parent` into the `next`, and gives the slots that then show. */
export const patchList = (
  parent: ParentNode,
  old: Slot[],
  next: Slot[],
  keyed?: boolean,
  after?: Node | null,
): Slot[] => {
  if (old !== next) match(old, next, keyed);
  const slots = next.map((slot) => patch(slot, keyed));
  const isInPlace = (slot: Slot, index: number): boolean =>
    slot === old[index] && slot.parent === parent;
  if (!(slots.length === old.length && slots.every(isInPlace))) {
    place(parent, old.flatMap(nodesOf), slots.flatMap(nodesOf), after);
  }
  return slots;
};

const patchElement = (slot: Slot, was: Slot, next: Slot): void => {
  const element = slot.node as HTMLElement;
  const { text, props } = next as Required<Slot>;
  const tag = slot.type as string;
  const oldOptions = isField(tag) && element.innerHTML;
  let old = was.slots!;
  let isShown;
  if (slot !== next) {
    mergeAttributes(element, was.attrs!, next.attrs!);
    setProps(element, tag, props, was.props);
    // Media loads, and may play, although it is not in the page.
    (next.node as Element).removeAttribute("src");
    makeStandIn(next.node!);
    // Text gets rewritten whole: by jQuery's .text(), or by typing in an editable element.
    if (text != null) {
      const editable = element.isContentEditable;
      isShown =
        text === was.text ||
        (editable && (text === element.textContent || text === "\0" + element.innerHTML));
      if (editable || (text && old.some((child) => !rootOf(child).parentNode))) {
        old = [...element.childNodes].map(slotOf);
      }
    }
  }
  if (!isShown) slot.slots = patchList(insideOf(element, slot.type), old, next.slots!, slot.keyed);
  if (isField(tag)) {
    const value = props.value ?? "";
    if (
      `${value}` !== `${was.props!.value ?? ""}` ||
      (props.value != null && oldOptions !== element.innerHTML)
    ) {
      setValue(element, value);
    }
  }
};

/** Makes a draft's twin show what the draft says. Without a twin, the draft itself becomes real. */
export const patch = (next: Slot, keyed?: boolean): Slot => {
  const slot = next.twin ?? next;
  if (!next.draft) return slot;
  const was = slot === next ? slot : { ...slot };
  const { props, children, text, attrs, shape, position } = read(next);
  keyed ||= slot.key != null;
  Object.assign(slot, { props, children, text, attrs, shape, position, keyed });
  next.draft = next.previous = undefined;
  if (!slot.node) {
    // Nodes that a constructor makes are the component's to keep, not the parent's to patch.
    within(() => {
      const component: Component & Mounted = (slot.component ??= new (slot.type as ComponentClass)(
        props!,
        children!,
      ));
      // A constructor may have added defaults to them, or have left them out of super().
      if (slot !== next || !component.props) component.props = props!;
      if (slot !== next || !component.children) component.children = children as [];
      component._render = () => within(() => renderComponent(slot));
      renderComponent(slot);
    });
  } else if (props) patchElement(slot, was, next);
  else if (text !== was.text) slot.node.textContent = text!;
  if (slot === next || props?.ref !== was.props?.ref) setRef(props?.ref, slot);
  return slot;
};
