/** Lists that a Merge with a `by` was probably meant to merge item by item, and does not. */
import { doubt, isListening } from "./doubt-listener.ts";
import { idAt, isKeyed, withOtherType } from "./item-ids.ts";
import { quote } from "./jsx-error.ts";
import { get, isMapping } from "./mappings.ts";
import { partsOf } from "./parts-of.ts";
import { placed, show } from "./patch-errors.ts";
import type { Position } from "./position.ts";

export function isIdle(by: readonly string[], layers: object[]): boolean {
  if (by.length === 0 || !isListening()) return false;
  for (const layer of layers) {
    for (const part of partsOf(layer)) if (Array.isArray(part) && isKeyed(part, by)) return false;
  }
  return true;
}

/** For a list that replaces an earlier one whole. */
export function doubtReplacedList(earlier: unknown[], later: unknown[], at: Position): void {
  if (!isListening() || !earlier.some(isMapping) || !later.some(isMapping)) return;
  if (!at.isByIdle && !isKeyed(earlier, at.by)) return;
  const keys = at.by.map(quote).join(" or ");
  const cause = at.isByIdle
    ? `No list in this <Merge> has items with the key ${keys}`
    : `No item of the later list has the key ${keys}`;
  const remedy = `Check the key's spelling. To replace a list, write update(() => […]).`;
  doubt(placed(at.path, `${cause}, so the earlier items are dropped. ${remedy}`));
}

/** For the items that matched none: `port="80"` is not the earlier item's `port={80}`. */
export function doubtAppended(earlier: unknown[], appended: unknown[], at: Position): void {
  if (!isListening() || appended.length === 0) return;
  for (const key of at.by) {
    const ids = new Set(earlier.map((item) => idAt(item, key)));
    for (const item of appended) {
      const id = idAt(item, key);
      if (id === undefined || ids.has(id) || !ids.has(withOtherType(id))) continue;
      const value = show(isMapping(item) && get(item, key));
      const cause = `The item with ${key} ${value} is appended, since the earlier one's ${key} has another type.`;
      doubt(placed(at.path, `${cause} Write both as text, or neither.`));
    }
  }
}
