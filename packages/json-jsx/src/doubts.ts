/**
 * JSX that has a defined result, though seldom the one that its author meant.
 * The runtime gives that result. The command listens here, and warns.
 */
import { isBlank, isSeveral } from "./children.ts";
import { doubt, isListening } from "./doubt-listener.ts";
import { markOf, nameOf } from "./marks.ts";
import { type Data, isBox, isData } from "./values.ts";

/** For an array of the user's own among a tag's children, which is seldom meant to be flattened. */
export function doubtArray(tag: string, items: unknown[]): void {
  const remedy = `For an array, write <List name="${tag}">.`;
  if (
    items.some(
      (item) => (typeof item === "string" || typeof item === "number") && item && !isBlank(item),
    )
  ) {
    doubt(`<${tag}> takes the items of an array as its text. ${remedy} For text, join them.`);
  } else if (items.some((item, index) => index > 0 && replaces(item, items[index - 1]))) {
    doubt(
      `The items of an array in <${tag}> replace each other, so only the last is left. ${remedy}`,
    );
  }
}

function replaces(later: unknown, earlier: unknown): boolean {
  if (typeof later !== "object" || typeof earlier !== "object" || !later || !earlier) return false;
  const [name, earlierName] = [markOf(later), markOf(earlier)];
  if (name !== undefined || earlierName !== undefined)
    return typeof name === "string" && name === earlierName;
  if (!isData(later) || !isData(earlier)) return false;
  const keys = Object.keys(earlier);
  return keys.length > 0 && keys.every((key) => Object.hasOwn(later, key));
}

export function doubtLoneTrue(tag: string): void {
  doubt(`A boolean child is skipped, so <${tag}> is an object. Write an attribute: ${tag}={…}.`);
}

/** For an object child with a `children` key, such as the rest of a component's props. */
export function doubtChildrenKey({ children }: Data): void {
  if (isSeveral(children) && markOf(children) !== undefined && children.length === 0) {
    doubt(
      "These props bring the key children: [] along. Take children out of them; to keep the key, write [...children].",
    );
  }
}

/** For a later child of Merge, whose name is ignored. */
export function doubtOverlay(base: object, overlay: object): void {
  const name = markOf(overlay);
  if (typeof name === "string" && name !== markOf(base) && Object.hasOwn(base, name)) {
    doubt(
      `<Merge> lays <${name}> over the whole base, not over its key "${name}". Wrap it: <overlay><${name}>…</${name}></overlay>.`,
    );
  }
}

/** For the children of a List. Tags of text with different names look like the keys of one item. */
export function doubtItemNames(children: unknown[]): void {
  if (!isListening()) return;
  const [first, second] = new Set(children.filter(isBox).map(nameOf).filter(Boolean));
  if (second === undefined) return;
  doubt(
    `A <List> ignores its items' names, so <${first}> and <${second}> give only their text. ` +
      `For keys, put them in a tag: <item><${first}>…</${first}></item>.`,
  );
}
