/**
 * JSX that has a defined result, though seldom the one that its author meant.
 * The runtime gives that result. The command listens here, and warns.
 */
import { isBlank, isSeveral } from "./children.ts";
import { markOf } from "./marks.ts";
import { type Data, isData } from "./values.ts";

const LISTENER = Symbol.for("tagwise.json.doubt");

function doubt(message: string): void {
  (globalThis as Record<symbol, ((message: string) => void) | undefined>)[LISTENER]?.(message);
}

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

/** For a tag whose value is text: a failed `&&` may leave `false`, but neither of these. */
export function doubtText(tag: string, children: unknown[]): void {
  if (children.includes(undefined)) {
    doubt(
      `A part of the text of <${tag}> is undefined, and is left out. Set it, or write {value ?? ""}.`,
    );
  } else if (children.includes(true)) {
    doubt(`A part of the text of <${tag}> is true, and is left out. Write {String(value)}.`);
  }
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
