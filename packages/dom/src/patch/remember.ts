import { update, whenIdle } from "../schedule.ts";
import { isElement, slotOf, type ElementSlot } from "../slot.ts";

/** Call before `node` moves: a browser drops the scroll positions in what it moves. */
export const remember = (node: Node): void => {
  if (!isElement(node) || !node.isConnected) return;
  for (const element of [node, ...node.querySelectorAll("*")]) {
    const { scrollTop: top, scrollLeft: left } = element;
    if (top || left) whenIdle(() => element.scrollTo({ top, left, behavior: "instant" }));
    // `autofocus` is for what is new to the page.
    const slot = slotOf(element) as ElementSlot;
    if (slot.madeIn !== update) slot.wantsFocus = false;
  }
};
