import { rememberScroll } from "./place.ts";
import { rendering, update } from "./schedule.ts";
import { SLOT, nodesOf, slotOf, type Slot, type Slotted } from "./slot.ts";
import { placeholderFor } from "./stand-in.ts";
import { fitNamespace } from "./svg.ts";

type Visitor = (child: unknown, slot?: Slot) => void;

/** A fragment is emptied by its first use, and a later render may be given it again. */
const fragmentContents = new WeakMap<object, Node[]>();
let lists = 0;

/** Starts the record of something that the current render made. */
export function draft(type: Slot["type"], node?: Slotted): Slot {
  const slot: Slot = {
    node,
    type,
    owner: rendering?.owner,
    born: update,
    draft: true,
    via: "",
    shape: "",
    position: "",
  };
  if (node) node[SLOT] = slot;
  rendering?.drafts.push(slot);
  return slot;
}

export function isFromThisRender(slot: Slot): boolean {
  return slot.born === update && slot.owner === rendering?.owner;
}

/** The node's slot or, since a component's roots go together, the outermost component's. */
export function unitOf(node: Slotted): Slot {
  let slot = slotOf(node);
  for (let host; (host = slot.host); slot = host) {
    // A render takes back its own roots, and nodes that it lent to a component last time.
    const lent = host.owner?.busy && host.used !== update && slot.owner !== host;
    if (host.busy || lent) {
      slot.host = undefined;
      break;
    }
  }
  return slot;
}

/** Visits what is left of `children` without arrays, fragments, booleans, null and undefined. */
export function eachChild(children: unknown[], visit: Visitor, asText?: boolean): void {
  const list = ++lists;
  let index = 0;
  const walk = (child: unknown): void => {
    if (child == null || child === !!child) return;
    if (Array.isArray(child)) return child.forEach(walk);
    if (typeof child !== "object") {
      if (!asText || !rendering || typeof child === "function") return visit(child);
      const text = String(child);
      draft("", (child = document.createTextNode(text))).text = text;
    }
    const node = child as Slotted;
    if (!node[SLOT]) {
      if (node.nodeType === 11) {
        if (node.firstChild) fragmentContents.set(node, [...node.childNodes]);
        return fragmentContents.get(node)?.forEach(walk);
      }
      if (!rendering || !node.nodeType) return visit(node);
    }
    const slot = unitOf(node);
    if (slot.list === list) return;
    slot.list = list;
    if (isFromThisRender(slot)) {
      slot.shape += "/" + children.length;
      slot.position += "/" + index;
    } else if (!slot.draft) {
      slot.used = update;
    }
    visit(node, slot);
  };
  for (; index < children.length; index++) walk(children[index]);
}

export function appendChildren(parent: ParentNode, children: unknown[]): void {
  const visit: Visitor = (child, slot) => {
    if (slot) appendSlot(parent, slot);
    else if (Object(child) !== child) parent.append(child as string);
    else if ((child as Node).nodeType) parent.appendChild(child as Node);
    else if ((child as Node[])[Symbol.iterator]) appendChildren(parent, [[...(child as Node[])]]);
    else {
      throw TypeError(
        `A child of <${(parent as Element).localName ?? ""}> must be text, a node or a list, not this ${typeof child}.`,
      );
    }
  };
  eachChild(children, visit, true);
}

function appendSlot(parent: ParentNode, slot: Slot): void {
  if (slot.draft ? !slot.node : rendering?.again) {
    parent.appendChild(placeholderFor(slot));
    return;
  }
  for (const node of nodesOf(slot)) {
    if (!slot.draft) rememberScroll(node);
    parent.appendChild(fitNamespace(node, parent));
  }
}

/** Where an element's children go. */
export function insideOf(element: Element, tag: unknown): ParentNode {
  return tag === "template" ? (element as HTMLTemplateElement).content : element;
}
