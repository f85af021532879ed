import { setProps } from "./props.ts";
import { setRef } from "./ref.ts";
import { SLOT, type Slotted } from "./slot.ts";
import { makeStandIn } from "./stand-in.ts";

export const SVG = "http://www.w3.org/2000/svg";

export const SVG_TAG: RegExp =
  /^(fe[A-Z]\w+|animate\w*|\w+Gradient|(clip|text)Path|m?path|circle|defs|desc|ellipse|foreignObject|g|image|(poly)?line|marker|mask|metadata|pattern|polygon|rect|set|stop|svg|switch|symbol|text|tspan|use|view)$/;

/** Tags of both HTML and SVG. JSX makes a child before its parent, so they start as HTML. */
export const SHARED_TAG: RegExp = /^(a|title|script|style)$/;

/** The node or, if it turns out to be in SVG and has a shared tag, its SVG replacement. */
export function fitNamespace(node: Slotted, parent: Node): ChildNode {
  const slot = node[SLOT];
  if (
    !slot?.props ||
    (parent as Element).namespaceURI !== SVG ||
    (node as Element).namespaceURI === SVG ||
    parent.nodeName === "foreignObject" ||
    !SHARED_TAG.test(slot.type as string)
  ) {
    return node;
  }
  const element: Element & Slotted = document.createElementNS(SVG, slot.type as string);
  element[SLOT] = slot;
  element.component = node.component;
  slot.node = element;
  setProps(element, slot.props, slot.owner);
  if ((node as Element).className) element.setAttribute("class", (node as Element).className);
  for (const child of [...node.childNodes]) {
    element.appendChild(child[SLOT as never] ? fitNamespace(child, element) : child);
  }
  node.remove();
  makeStandIn(node);
  if (!slot.owner) setRef(slot.props.ref, slot);
  return element;
}
