import { matcher } from "./memoize.ts";
import { setProps, setRef } from "./props.ts";
import { SLOT, slotOf, type Props, type Slotted } from "./slot.ts";
import { makeStandIn } from "./stand-in.ts";

/** By their first letters where no HTML tag shares them, since the size limit leaves no room. */
const isSvgTag = matcher(
  /^((fe[A-Z]|anim|circ|clip|ell|filt|fore|line|marke|metad|m?pat|poly|radia|sw|sy|ts)\w*|text(Path)?|defs|desc|g|image|mask|rect|set|stop|svg|use|view)$/,
);

/** Tags of both HTML and SVG. JSX makes a child before its parent, so they start as HTML. */
const isSharedTag = matcher(/^(a|title|script|style)$/);

type Shared = Slotted & { props?: Props };

const createSvg = (tag: string): Element & Slotted =>
  document.createElementNS("http://www.w3.org/2000/svg", tag);

export const createInNamespace = (tag: string, props: Props): Element => {
  const node: Element & Shared = isSvgTag(tag) ? createSvg(tag) : document.createElement(tag);
  if (isSharedTag(tag)) node.props = props;
  return node;
};

/** The node or, if it turns out to be in SVG and has a shared tag, its SVG replacement. */
export const fitNamespace = (node: Shared, parent: Node): ChildNode => {
  if (
    "ownerSVGElement" in parent &&
    parent.nodeName !== "foreignObject" &&
    slotOf(node).node === node &&
    node.props
  ) {
    const slot = slotOf(node);
    const tag = node.nodeName.toLowerCase();
    const element = (slot.node = createSvg(tag));
    element[SLOT] = slot;
    element.component = node.component;
    for (const child of [...node.childNodes]) element.appendChild(fitNamespace(child, element));
    setProps(element, tag, (slot.props = node.props));
    if (!slot.owner) setRef(slot.props.ref, slot);
    node.remove();
    makeStandIn(node);
    return element;
  }
  return node;
};
