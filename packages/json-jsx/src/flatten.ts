import { isSeveral } from "./children.ts";
import { isComment } from "./directives.ts";
import { withRemarks } from "./follow-remarks.ts";
import { type Remark, notebook, remarksAt } from "./notes.ts";
import { watch } from "./observer.ts";

/**
 * Flattens one level. Gives `children` itself when there is nothing to flatten. Comments are kept
 * beside the result, so that a component which counts or maps its children meets only data.
 */
export function flattenOnce(children: unknown[]): unknown[] {
  if (!children.some(isSeveral)) return children;
  const flat: unknown[] = [];
  const remarks = notebook.inUse ? new Map<number, Remark[]>() : undefined;

  function keepRemarks(source: unknown[], index: number): void {
    const found = remarksAt(source, index);
    if (found.length > 0)
      remarks!.set(flat.length, [...(remarks!.get(flat.length) ?? []), ...found]);
  }

  function add(source: unknown[], isOutermost: boolean): void {
    for (let index = 0; index < source.length; index++) {
      const child = source[index];
      if (remarks) keepRemarks(source, index);
      if (isOutermost ? isSeveral(child) : remarks && isComment(child)) {
        watch.observer?.opened(source, index);
        add(child as unknown[], false);
      } else {
        flat.push(child);
        watch.observer?.set(flat, flat.length - 1, source, index);
      }
    }
    if (remarks) keepRemarks(source, source.length);
  }

  add(children, true);
  if (remarks?.size) withRemarks(flat, remarks);
  return flat;
}
