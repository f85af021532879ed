import { FRAGMENT, mark } from "./marks.ts";

/** `<>…</>`: the array of its children. Inside an element or a List, they take its place. */
export function Fragment({ children = [] }: { children?: unknown[] }): unknown[] {
  return mark(children.slice(), FRAGMENT);
}
