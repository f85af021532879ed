import { buildFragment } from "./build/children.ts";
import type { Child } from "./types.ts";

/** The pragma for `<>…</>`: gives a `DocumentFragment` that holds the children. */
export const createFragment = (_props?: object | null, ...children: Child[]): DocumentFragment =>
  buildFragment(children);
