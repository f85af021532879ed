import { hyphenate } from "./attributes.ts";

export function setStyle({ style }: HTMLElement, value: unknown): void {
  if (typeof value === "string") style.cssText = value;
  else {
    for (const [key, item] of Object.entries(value as object)) {
      if (item == null || item === false) continue;
      const name = key.startsWith("--") ? key : hyphenate(key);
      const before = style.getPropertyValue(name);
      style.setProperty(name, item);
      // The browser knows which properties take a bare number, so we need no list of them.
      if (typeof item === "number" && style.getPropertyValue(name) === before) {
        style.setProperty(name, item + "px");
      }
    }
  }
}

function parse(cssText = ""): CSSStyleDeclaration {
  const { style } = document.createElement("p");
  style.cssText = cssText;
  return style;
}

/** Goes from one render's style to the next, and keeps what other code did to other properties. */
export function mergeStyle({ style }: HTMLElement, was?: string, now = ""): void {
  const [before, after, shown] = [parse(was), parse(now), parse(style.cssText)];
  style.cssText = now;
  for (const name of [...Array.from(before), ...Array.from(shown)]) {
    const [old, next, value] = [before, after, shown].map((each) => each.getPropertyValue(name));
    if (old === next && old !== value) {
      style.setProperty(name, value!, shown.getPropertyPriority(name));
    }
  }
}
