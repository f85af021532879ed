import { isIndexKey } from "./key-order.ts";

// V8 keeps one description for all objects that have the same keys in the same order, and these are
// a little short of where it stops doing so.
const MAX_KEYS = 127;
const MAX_BRANCHES = 1000;

/** Bounds what this takes itself. */
const MAX_KNOWN = 20_000;

/** The keys of an object so far. Nothing, once that is like no other object's. */
export type Shape = { length: number; next: Map<string, Shape> } | undefined;

/** Counts the keys that cost memory of their own: those that repeat no earlier object's. */
export class Shapes {
  readonly empty: Shape = { length: 0, next: new Map() };
  newKeys = 0;
  #known = 0;

  /** What `shape` becomes with one more key. */
  extend(shape: Shape, key: string): Shape {
    const known = shape?.next.get(key);
    if (known) return known;
    this.newKeys++;
    if (!shape || shape.length === MAX_KEYS || shape.next.size === MAX_BRANCHES) return undefined;
    // Each object keeps its whole-number keys in a table of its own.
    if (isIndexKey(key) || ++this.#known > MAX_KNOWN) return undefined;
    const longer = { length: shape.length + 1, next: new Map() };
    shape.next.set(key, longer);
    return longer;
  }
}
