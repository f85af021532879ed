import { announce } from "./attach.ts";
import { update, whenIdle } from "./schedule.ts";
import { isElement, slotOf } from "./slot.ts";
import { lastLoan } from "./stand-in.ts";
import { fitNamespace } from "./svg.ts";

const focusedIn = (node: Node): Element | null => (node.getRootNode() as Document).activeElement;

/** Call before a move: a browser drops the focus and the scroll positions in what it moves. */
const remember = (node: Node): void => {
  if (isElement(node) && node.isConnected) {
    for (const element of [node, ...node.querySelectorAll("*")] as HTMLElement[]) {
      const { scrollTop: top, scrollLeft: left } = element;
      if (top || left) whenIdle(() => element.scrollTo({ top, left, behavior: "instant" }));
      if (element === focusedIn(node)) whenIdle(() => element.focus({ preventScroll: true }));
    }
  }
};

/**
 * Changes our nodes in `parent` from `old` to `next`. Nodes of other code stay
 * where they are, and so does the one that holds the focus.
 */
export const place = (
  parent: ParentNode,
  old: ChildNode[],
  next: ChildNode[],
  after?: Node | null,
): void => {
  const isHere = (node: Node): boolean => node.parentNode === parent;
  const childHolding = (node?: Node | null): Node | null | undefined =>
    node && !isHere(node) ? childHolding(node.parentNode) : node;
  const isAfter = (node: Node, other?: Node | null): unknown =>
    other && other.compareDocumentPosition(node) & 4;
  const leaving = new Set(old);
  let focused = next.find((node) => node.contains(focusedIn(parent)) && isHere(node));
  let previous = after ?? old.find(isHere)?.previousSibling;
  let isRemembered;
  for (let node of next) {
    const wasHere = leaving.delete(node) && slotOf(node).parent === parent;
    if (node === focused) focused = undefined;
    else if (
      isHere(node) ? isAfter(node, focused) || (previous && !isAfter(node, previous)) : !wasHere
    ) {
      // Once for all the siblings, since each reading makes the browser lay the page out.
      if (isHere(node)) isRemembered ??= [remember(parent)];
      else remember(node);
      parent.insertBefore(
        (node = fitNamespace(node, parent)),
        previous ? previous.nextSibling : parent.firstChild,
      );
      slotOf(node).parent = parent;
      announce(node);
    }
    previous = childHolding(node) ?? previous;
  }
  // What leaves may hold a node that is about to be put somewhere else.
  if (lastLoan === update) leaving.forEach(remember);
  for (const node of leaving) {
    if (isHere(node) || slotOf(node).parent === parent) node.parentNode?.removeChild(node);
  }
};
