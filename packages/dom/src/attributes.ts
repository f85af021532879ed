import { SVG } from "./svg.ts";

const HYPHENATED =
  /^(acceptC|httpE|(alignment|baseline|color|dominant|fill|flood|font|image|letter|lighting|paint|pointer|shape|stop|stroke|transform|vector|word|writing)[A-Z]|clip(?!PathU)|marker[EMS]|text[ADR])/;
/** Attributes where "false" means something else than absence. */
const SPELLED_OUT = /^(aria-|data-|(contenteditable|draggable|spellcheck|focusable|preserveAlpha)$)/i;

const names = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
  ["tabIndex", "tabindex"],
  ["crossOrigin", "crossorigin"],
  ["defaultChecked", "checked"],
]);

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, "-$&").toLowerCase();
}

function attributeName(prop: string): string {
  let name = names.get(prop);
  if (!name) {
    name = /^x(link|ml|mlns)[A-Z]/.test(prop)
      ? hyphenate(prop).replace("-", ":")
      : HYPHENATED.test(prop)
        ? hyphenate(prop)
        : prop;
    names.set(prop, name);
  }
  return name;
}

export function writeAttribute(element: Element, name: string, value?: string): void {
  if (value == null) element.removeAttribute(name);
  else if (name.startsWith("xlink:")) {
    element.setAttributeNS(SVG.replace("2000/svg", "1999/xlink"), name, value);
  } else element.setAttribute(name, value);
}

export function setAttribute(element: Element, prop: string, value: unknown): void {
  if (value === !!value && !SPELLED_OUT.test(prop)) {
    if (!value) return;
    value = "";
  }
  // As in `disabled={items.length}`.
  if (value === 0 && typeof element[prop as keyof Element] === "boolean") return;
  writeAttribute(element, attributeName(prop), value as string);
}

export function readAttributes(element: Element): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name of element.getAttributeNames()) attributes[name] = element.getAttribute(name)!;
  return attributes;
}
