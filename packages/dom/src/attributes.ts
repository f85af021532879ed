import { memoize } from "./memoize.ts";

const hyphenate = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

/** The attribute that a prop stands for, whether it has HTML's name or React's. */
const attributeName = memoize((prop, element: HTMLElement) =>
  /^(acceptC|httpE|tabI|xlink)/.test(prop) || prop in element.style
    ? hyphenate(prop).replace(/^xlink.|(?<=^tab)-/, "")
    : prop.replace(/^(html|default)(?=[A-Z])|(?<=^class)Name/, ""),
);

export const setAttribute = (element: HTMLElement, prop: string, value: unknown): void => {
  const name = attributeName(prop, element);
  // The 0 is as in `disabled={items.length}`.
  const isFlag = value === !!value || (value === 0 && element[prop as "hidden"] === false);
  // In these, "false" means something else than absence.
  if (isFlag && !/^(aria-|data-|contentEditable|draggable|spell)/i.test(prop)) {
    if (value) element.setAttribute(name, "");
  } else if (name === "class" && !("ownerSVGElement" in element))
    element.className = value as string;
  else element.setAttribute(name, value as string);
};

export const setStyle = ({ style }: HTMLElement, value: unknown): void => {
  if (typeof value === "string") style.cssText = value;
  else {
    for (const key in value as object) {
      const item = (value as Record<string, string>)[key]!;
      const name = /^--/.test(key) ? key : hyphenate(key);
      // The browser ignores whichever is invalid, and so knows for us which need a unit.
      if (typeof item === "number") style.setProperty(name, item + "px");
      if (item || item === (0 as unknown)) style.setProperty(name, item);
    }
  }
};

/** Takes away the names that only `was` has, and adds those that only `now` has. */
export const mergeClasses = (element: Element, was: unknown, now: unknown): void => {
  const [before, after] = [was, now].map((list): string[] => `${list || ""}`.match(/\S+/g) ?? []);
  for (const name of before!) if (!after!.includes(name)) element.classList.toggle(name, false);
  for (const name of after!) if (!before!.includes(name)) element.classList.toggle(name, true);
};

/** Applies what differs between two renders, so that what other code changed stays. */
export const mergeAttributes = (
  element: HTMLElement,
  was: Record<string, string>,
  now: Record<string, string>,
): void => {
  for (const name in { ...was, ...now }) {
    if (was[name] === now[name]) continue;
    if (name === "class") mergeClasses(element, was[name], now[name]);
    else if (name === "style") {
      was[name]?.replace(/[\w-]+(?=:)/g, (property) => element.style.removeProperty(property));
      element.style.cssText += now[name] ?? "";
    } else if (name in now) element.setAttribute(name, now[name]!);
    else element.removeAttribute(name);
  }
};
