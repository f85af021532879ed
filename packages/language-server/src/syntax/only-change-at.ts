import { diffLines } from "diff";

/**
 * `text`, with the changes since `earlier` undone, except for those in the lines around the cursor.
 * It is for a text with a second half-typed place. `shift` is how far the cursor moved in it.
 */
export function onlyChangeAt(
  text: string,
  cursor: number,
  earlier: string,
): { text: string; shift: number } | undefined {
  const changes = diffLines(earlier, text, { timeout: 50 });
  if (!changes) return undefined;
  let [result, offset, shift] = ["", 0, 0];
  let replaced = "";
  for (const { value, added, removed } of changes) {
    if (removed) {
      replaced = value;
      continue;
    }
    const end = offset + value.length;
    const hasCursor = offset <= cursor && (cursor < end || end === text.length);
    if (!added || !hasCursor) result += replaced;
    if (hasCursor) shift = result.length - offset;
    if (!added || hasCursor) result += value;
    [offset, replaced] = [end, ""];
  }
  return { text: result + replaced, shift };
}
