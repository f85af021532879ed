import { rendering, update } from "./schedule.ts";
import {
  SLOT,
  nodesOf,
  rootOf,
  slotOf,
  type ComponentClass,
  type Props,
  type Slot,
  type Slotted,
} from "./slot.ts";
import { placeholderFor } from "./stand-in.ts";
import { fitNamespace } from "./svg.ts";

let count = 0;

/** Starts the record of something that the current render made. */
export const draft = (
  type: Slot["type"],
  node?: Slotted,
  text?: string,
  props?: Props,
  key?: unknown,
): Slot => {
  const slot: Slot = {
    type,
    node,
    text,
    props,
    key,
    id: ++count,
    owner: rendering,
    born: update,
    draft: true,
    name: (type as ComponentClass).name ?? type,
    shape: "",
    position: "",
  };
  if (node) node[SLOT] = slot;
  rendering?.drafts!.push(slot);
  return slot;
};

export const isFromThisRender = (slot: Slot): boolean =>
  slot.born === update && slot.owner === rendering;

/** The node's slot or, since a component's roots go together, the outermost component's. */
export const unitOf = (node: Slotted): Slot => {
  let slot = slotOf(node);
  for (let host; (host = slot.host); slot = host) {
    // A render takes back its own roots, and nodes that it lent to a component last time.
    if (host.active || (host.owner?.active && host.used !== update && slot.owner !== host)) {
      slot.host = undefined;
      break;
    }
  }
  return slot;
};

/** Visits what is left of `children` without arrays, fragments, booleans, null and undefined. */
export const eachChild = (
  children: unknown[],
  visit: (child: unknown, slot?: Slot) => unknown,
  makeText?: unknown,
): void => {
  const list = ++count;
  const walk = (child: unknown, index: number): unknown => {
    let node = child as Slotted & { nodes?: Node[] };
    if (child == null || child === !!child) return;
    if (Object(child) !== child) {
      if (!makeText) return visit(child);
      node = document.createTextNode(child as string);
      draft("", node, `${child}`);
    }
    if (!node[SLOT]) {
      const { nodeType } = node;
      // A fragment is emptied by its first use, and a later render may be given it again.
      if (nodeType === 11) {
        if (node.firstChild) node.nodes = [...node.childNodes];
        node.textContent = "";
        child = node.nodes ?? [];
      } else if (!nodeType && (child as unknown[])[Symbol.iterator])
        child = [...(child as unknown[])];
      else if (!rendering || !nodeType) return visit(child);
      if (child !== node) return (child as unknown[]).forEach((item) => walk(item, index));
    }
    const slot = unitOf(node);
    if (slot.list === list) return;
    slot.list = list;
    if (isFromThisRender(slot)) {
      slot.shape += "-" + children.length;
      slot.position += "-" + index;
    } else slot.used = update;
    visit(node, slot);
  };
  children.forEach(walk);
};

export const appendChildren = (parent: ParentNode, children: unknown[]): void =>
  eachChild(
    children,
    (child, slot) => {
      if (
        slot &&
        (slot.draft ? !slot.node : rendering && (rendering.slots || rootOf(slot).isConnected))
      ) {
        parent.appendChild(placeholderFor(slot));
      } else if (slot)
        for (const node of nodesOf(slot)) parent.appendChild(fitNamespace(node, parent));
      else if (Object(child) !== child) parent.append(child as string);
      else if ((child as Node).nodeType) parent.appendChild(fitNamespace(child as Slotted, parent));
      else throw TypeError(`A child of ${parent.nodeName} is not text or a node.`);
    },
    rendering,
  );
