import { appendChildren } from "./children.ts";
import type { Child } from "./types.ts";

/** The pragma for `<>…</>`: gives a `DocumentFragment` that holds the children. */
export const createFragment = (_props?: object | null, ...children: Child[]): DocumentFragment => {
  const fragment = document.createDocumentFragment();
  appendChildren(fragment, children);
  return fragment;
};
