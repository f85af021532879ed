/** Doubts about the items of a List. */
import { doubt } from "./doubt-listener.ts";
import { giver } from "./handovers.ts";
import { markOf, nameOf } from "./marks.ts";
import { isBox, isData } from "./values.ts";

export function doubtItems(children: unknown[], items: unknown[]): void {
  if (children.length > 1 && children.some(isBox)) doubtNames(children);
  if (items.some(Array.isArray)) doubtNesting(items);
}

/** Tags of text with different names look like the keys of one item. */
function doubtNames(children: unknown[]): void {
  const [first, second] = new Set(children.filter(isBox).map(nameOf).filter(Boolean));
  if (second === undefined) return;
  doubt(
    `A <List> ignores its items' names, so <${first}> and <${second}> give only their text. ` +
      `For keys, put them in a tag: <item><${first}>…</${first}></item>.`,
  );
}

/** React flattens all arrays, and its users expect the same here. */
function doubtNesting(items: unknown[]): void {
  const hasObjects = items.some(isData);
  for (const item of items) {
    if (!Array.isArray(item) || item.length === 0 || !item.every(isData)) continue;
    if (markOf(item) === undefined && item.every(nameOf)) {
      return doubt(
        "An array of tags inside an array is one item of this <List>. To add its items, use flatMap or <>…</>; to nest it, <List>.",
      );
    }
    const component = hasObjects && (giver.get(item) as (() => unknown) | undefined);
    if (component) {
      return doubt(
        `<${component.name}> gives a list, which is one item of this <List>. To add its items, have it give <>…</>.`,
      );
    }
  }
}
