import { announce } from "./attach.ts";
import { focusedElement } from "./focus.ts";
import { update, whenIdle } from "./schedule.ts";
import { slotOf } from "./slot.ts";
import { fitNamespace } from "./svg.ts";

/** Call before moving a node: a browser resets the scroll positions inside what it moves. */
export function rememberScroll(node: Node): void {
  if (node.nodeType !== 1 || !node.isConnected) return;
  for (const element of [node as Element, ...(node as Element).querySelectorAll("*")]) {
    const { scrollTop: top, scrollLeft: left } = element;
    if (top || left) whenIdle(() => element.scrollTo({ top, left, behavior: "instant" }));
  }
}

/**
 * Changes our nodes in `parent` from `old` to `next`. Nodes of other code stay
 * where they are, and so does the one that holds the focus.
 */
export function place(
  parent: ParentNode,
  old: ChildNode[],
  next: ChildNode[],
  draft: Node,
  after?: Node | null,
): void {
  const isHere = (node: Node): boolean => node.parentNode === parent;
  const childHolding = (node?: Node | null): Node | null | undefined =>
    node && !isHere(node) ? childHolding(node.parentNode) : node;
  const isOurs = (node: ChildNode): boolean => slotOf(node).home === parent;
  if (old.length === next.length && next.every((node, at) => node === old[at] && isHere(node))) return;

  const was = new Set(old);
  const now = new Set(next);
  const order = new Map<Node | null | undefined, number>([...parent.childNodes].map((node, index) => [node, index]));
  const present = next.filter(isHere);
  const focused = childHolding(focusedElement(parent)) as ChildNode;
  const moving = new Set<Node>();
  let limit = now.has(focused) ? order.get(focused)! : Infinity;
  let last = -1;
  present.forEach((node, at) => {
    const index = order.get(node)!;
    const following = order.get(present[at + 1])!;
    if (node === focused) limit = Infinity;
    // Moving one node that has jumped ahead saves moving all that it jumped over.
    else if (index < last || index > limit || (following > last && following < index)) {
      moving.add(node);
      return rememberScroll(node);
    }
    last = index;
  });

  const leaving = old.filter((node) => !now.has(node) && (isHere(node) || isOurs(node)));
  // Named by this render, so it is about to be put somewhere else.
  for (const node of leaving) if (slotOf(node).used === update) rememberScroll(node);
  let previous = after === undefined ? old.find(isHere)?.previousSibling : childHolding(after);
  for (let node of next) {
    const takenAway = was.has(node) && node.parentNode !== draft && isOurs(node);
    if (isHere(node) ? moving.has(node) : !takenAway) {
      const before = previous ? previous.nextSibling : parent.firstChild;
      if (isHere(node)) (parent.moveBefore ?? parent.insertBefore).call(parent, node, before);
      else {
        rememberScroll(node);
        parent.insertBefore((node = fitNamespace(node, parent)), before);
        announce(node);
      }
      slotOf(node).home = parent;
    }
    previous = childHolding(node) ?? previous;
  }
  for (const node of leaving) node.parentNode?.removeChild(node);
}
