import { mergeClasses } from "./attributes.ts";
import { memoize } from "./memoize.ts";
import { setProps, setRef } from "./props.ts";
import { SLOT, slotOf, type Props, type Slotted } from "./slot.ts";
import { makeStandIn } from "./stand-in.ts";

type Undecided = Slotted & { tag?: string; props?: Props };

const createSvg = (tag: string): Element & Slotted =>
  document.createElementNS("http://www.w3.org/2000/svg", tag);

const SHARED_TAG = /^(a|title|script|style)$/;

/** A tag that SVG does not know gives a plain `[object SVGElement]`. */
const isSvgTag = memoize(
  (tag) => !SHARED_TAG.test(tag) && !/ SVGElement/.test(`${createSvg(tag)}`),
);

/**
 * JSX makes a child before its parent, so a tag that may be either starts as HTML: one that HTML
 * and SVG share, or one that neither knows, as most SVG tags are to jsdom.
 */
const mayBeEither = memoize(
  (tag, node: Element) => SHARED_TAG.test(tag) || /Unknown/.test(`${node}`),
);

export const createInNamespace = (tag: string, props: Props): Element => {
  const node: Element & Undecided = isSvgTag(tag) ? createSvg(tag) : document.createElement(tag);
  if (mayBeEither(tag, node)) {
    node.tag = tag;
    node.props = props;
  }
  return node;
};

/** The node or, if it turns out to be in SVG and may be either, its SVG replacement. */
export const fitNamespace = (node: Undecided, parent: Node): ChildNode => {
  if (
    "ownerSVGElement" in parent &&
    parent.nodeName !== "foreignObject" &&
    slotOf(node).node === node &&
    node.props
  ) {
    const slot = slotOf(node);
    const element = (slot.node = createSvg(node.tag!));
    element[SLOT] = slot;
    element.component = node.component;
    for (const child of [...node.childNodes]) element.appendChild(fitNamespace(child, element));
    setProps(element, node.tag!, (slot.props = node.props));
    // A component may have added its `class`.
    mergeClasses(element, "", (node as Element).className);
    if (!slot.owner) setRef(slot.props.ref, slot);
    node.remove();
    makeStandIn(node);
    return element;
  }
  return node;
};
