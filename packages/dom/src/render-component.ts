import { mergeClasses } from "./attributes.ts";
import { appendChildren } from "./children.ts";
import { patch, patchList, readChildren } from "./patch.ts";
import { update, whenIdle, within } from "./schedule.ts";
import { isElement, nodesOf, rootOf, slotOf, type Slot } from "./slot.ts";
import { live } from "./stand-in.ts";

/** Gives a component's roots their `.component` and its `class`; then its host's likewise. */
const markRoots = (slot: Slot): void => {
  const { host, props } = slot;
  const className = props!.class ?? props!.className;
  for (const node of nodesOf(slot)) {
    node.component = slot.component;
    if (isElement(node)) {
      if (slot.class !== className) mergeClasses(node, slot.class, slotOf(node).attrs?.class);
      mergeClasses(node, "", className);
    }
  }
  slot.class = className;
  slot.component!.element = rootOf(slot) as HTMLElement;
  if (host?.slots!.includes(slot)) markRoots(host);
};

export const renderComponent = (slot: Slot): void => {
  const { component, slots: old } = slot;
  slot.nested =
    slot.drafts &&
    new Set(slot.drafts.map((made) => made.twin ?? made).filter((made) => made.component));
  slot.drafts = [];
  slot.used = update;
  slot.active = true;
  try {
    const output = document.createDocumentFragment();
    within(() => appendChildren(output, [component!.render()]), slot);
    // An empty text node keeps the place of a component that shows nothing.
    if (!output.firstChild) output.append("");
    const next = readChildren(output);
    const first = nodesOf(slot).find((node) => node.parentNode);
    if (!first) output.append(...nodesOf(slot));
    const parent = first?.parentNode ?? output;
    slot.slots = patchList(parent, old ?? next, next, slot.keyed, first?.previousSibling);
    // What the render made and did not show, such as the children of a closed panel.
    for (const made of slot.drafts) patch(made);
    // A root of its own stays linked, so that whoever still holds it gets the new one.
    for (const root of old ?? []) {
      if (root.owner !== slot && root.host === slot) root.host = undefined;
    }
  } finally {
    slot.active = false;
    for (const root of slot.slots ?? []) root.host = slot;
  }
  markRoots(slot);
  whenIdle(() => (component!.children = component!.children.map(live)));
};
