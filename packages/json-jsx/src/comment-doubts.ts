/** Comments are beside a component's `children`, so code that takes the array apart may lose them. */
import { doubt } from "./doubt-listener.ts";
import { quote } from "./jsx-error.ts";
import { type Remark, notebook } from "./notes.ts";
import { partsOf } from "./parts-of.ts";
import { unbox } from "./values.ts";

/** For a component that has just given `result`. A comment may go with its child, but not alone. */
export function doubtLostComments(name: string, children: unknown[], result: unknown): void {
  const unplaced = unplacedComments(children);
  if (unplaced.length === 0) return;
  const parts = new Set(partsOf(result));
  const carried = new Set([...parts].flatMap(remarksOf));
  const lost = unplaced.find(({ remark, child }) => !carried.has(remark) && parts.has(child));
  if (!lost) return;
  doubt(
    `<${name}> takes its children apart, so the comment ${quote(lost.remark.line)} is lost. ` +
      `Use children whole or through map and filter, or move the comment into the child's tag.`,
  );
}

/** The comments that no tag has taken, each with the child that it is about. */
function unplacedComments(children: unknown[]): { remark: Remark; child: unknown }[] {
  return [...(notebook.remarks.get(children) ?? [])].flatMap(([next, remarks]) =>
    remarks
      .filter(({ line, isPlaced }) => line !== null && !isPlaced)
      .map((remark) => {
        const followsChild = remark.beside || next === children.length;
        return { remark, child: unbox(children[Math.max(0, followsChild ? next - 1 : next)]) };
      })
      .filter(({ child }) => child),
  );
}

function remarksOf(part: unknown): Remark[] {
  return [...(notebook.remarks.get(part as object)?.values() ?? [])].flat();
}
