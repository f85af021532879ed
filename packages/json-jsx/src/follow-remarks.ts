/** Comments are beside a component's `children`, not among them, so a new array would lose them. */
import { isFiller } from "./children.ts";
import { type Remark, type Remarks, notebook } from "./notes.ts";

type Callback = (item: unknown, index: number, items: unknown[]) => unknown;

/** Keeps `remarks` for `items`, and for the arrays that its `map` and `filter` give. */
export function withRemarks(items: unknown[], remarks: Remarks): unknown[] {
  notebook.remarks.set(items, remarks);

  function map(callback: Callback, self?: unknown): unknown[] {
    return withRemarks(Array.prototype.map.call(items, callback, self), remarks);
  }

  function filter(callback: Callback, self?: unknown): unknown[] {
    const isKept = Array.prototype.map.call(items, callback, self).map(Boolean);
    const kept = Array.prototype.filter.call(items, (_item, index) => isKept[index]);
    return withRemarks(kept, remarksOfKept(items, remarks, isKept));
  }

  return Object.defineProperties(items, { map: { value: map }, filter: { value: filter } });
}

/** A comment goes with its item. What a failed `&&` left is no item, and takes none along. */
function remarksOfKept(items: unknown[], remarks: Remarks, isKept: boolean[]): Remarks {
  const isDropped = (index: number): boolean => isKept[index] === false && !isFiller(items[index]);
  const result = new Map<number, Remark[]>();
  let position = 0;
  for (let index = 0; index <= items.length; index++) {
    const left = (remarks.get(index) ?? []).filter(
      ({ on, beside }) => on !== undefined || !isDropped(beside ? index - 1 : index),
    );
    if (left.length > 0) result.set(position, [...(result.get(position) ?? []), ...left]);
    if (isKept[index]) position++;
  }
  return result;
}
