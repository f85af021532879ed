import type { ElementOutput } from "../slot.ts";

interface Declaration {
  name: string;
  value: string | number;
}

/** Up to a semicolon that is not in a string or in brackets. */
const DECLARATION = /([\w\x80-\uffff-]+)\s*:((?:"(?:\\.|[^"\\])*"|'[^']*'|\([^()]*\)|[^;])*)/g;
const IMPORTANT = /!\s*important\s*$/;

export const hyphenate = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

const cssName = (key: string): string =>
  key.startsWith("--") ? key : hyphenate(key.replace(/^webkit/, "Webkit").replace(/^cssF/, "f"));

/** What a string, an object or an array of them declares, in order. */
const declarationsOf = (style: unknown): Declaration[] => {
  if (Array.isArray(style)) return style.flatMap(declarationsOf);
  if (typeof style === "string") {
    const matches = [...style.matchAll(DECLARATION)];
    return matches.map(([, name, value]) => ({ name: name!, value: value!.trim() }));
  }
  const declarations: Declaration[] = [];
  for (const key in style as object) {
    const value = (style as Record<string, string | number>)[key];
    if (value || value === 0) declarations.push({ name: cssName(key), value });
  }
  return declarations;
};

const declare = ({ style }: HTMLElement, { name, value }: Declaration): void => {
  // The browser ignores whichever is invalid, and so knows for us which numbers need a unit.
  if (typeof value === "number") style.setProperty(name, `${value}px`);
  const text = `${value}`;
  style.setProperty(name, text.replace(IMPORTANT, ""), IMPORTANT.test(text) ? "important" : "");
};

export const setStyle = (element: HTMLElement, style: unknown): void => {
  if (typeof style === "string") element.style.cssText = style;
  else for (const declaration of declarationsOf(style)) declare(element, declaration);
};

/**
 * The attribute has what the render set by hand too. But it cannot spell a shorthand that holds
 * `var()` once part of it is overridden: it lists the other parts as empty. Those come from the prop.
 */
const renderedDeclarations = ({ attributes, props }: ElementOutput): Declaration[] => [
  ...declarationsOf(props.style).filter(({ value }) => `${value}`.includes("var(")),
  ...declarationsOf(attributes.style).filter(({ value }) => value),
];

/** Replaces the properties that `was` named with those of `now`. Other code's stay. */
export const mergeStyle = (element: HTMLElement, was: ElementOutput, now: ElementOutput): void => {
  const before = renderedDeclarations(was);
  const after = renderedDeclarations(now);
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  for (const { name } of before) element.style.removeProperty(name);
  for (const declaration of after) declare(element, declaration);
};
