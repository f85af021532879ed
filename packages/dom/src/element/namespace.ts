import { memoize } from "../memoize.ts";
import { SLOT, slotOf, type ElementSlot, type Props, type Slotted } from "../slot.ts";
import { makeStandIn } from "../stand-in.ts";
import { mergeClasses } from "./class-names.ts";
import { setProps } from "./props.ts";
import { setRef } from "./ref.ts";

/** What an element that may yet turn out to be SVG was made from. */
const RECIPE: unique symbol = Symbol();
type Undecided = Slotted & { [RECIPE]?: { tag: string; props: Props } };

/** Typed as HTML, since the runtime uses only what the two have in common. */
const createSvg = (tag: string): HTMLElement & Slotted =>
  document.createElementNS("http://www.w3.org/2000/svg", tag) as Element as HTMLElement;

/**
 * JSX makes a child before its parent, so a tag that may be either starts as HTML: one that HTML
 * and SVG share, or one that neither knows, as most SVG tags are to jsdom.
 */
const namespaceOf = memoize((tag): "html" | "svg" | "either" => {
  if (/^(a|title|script|style)$/.test(tag)) return "either";
  if (`${createSvg(tag)}` !== "[object SVGElement]") return "svg";
  // Trying a custom element would run its constructor.
  return !tag.includes("-") && /Unknown/.test(`${document.createElement(tag)}`) ? "either" : "html";
});

export const createInNamespace = (tag: string, props: Props): HTMLElement => {
  const namespace = namespaceOf(tag);
  if (namespace === "svg") return createSvg(tag);
  const element: HTMLElement & Undecided = document.createElement(tag);
  if (namespace === "either") element[RECIPE] = { tag, props };
  return element;
};

/** The node or, if it may be either and `parent` is SVG, its SVG replacement. */
export const fitNamespace = (node: Undecided, parent: Node): ChildNode => {
  const recipe = node[RECIPE];
  if (!recipe || !("ownerSVGElement" in parent) || parent.nodeName === "foreignObject") return node;
  const slot = slotOf(node) as ElementSlot;
  if (slot.node !== node) return node;

  const element = createSvg(recipe.tag);
  slot.node = element;
  element[SLOT] = slot;
  element.component = node.component;
  for (const child of [...node.childNodes]) element.appendChild(fitNamespace(child, element));
  setProps(element, recipe.tag, slot.props ?? recipe.props);
  // A component may have added its `class`.
  mergeClasses(element, "", (node as Element).className);
  if (!slot.owner) setRef(recipe.props.ref, slot);
  node.remove();
  makeStandIn(node);
  return element;
};
