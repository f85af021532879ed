import { type Path, type Place, excerpt } from "@tagwise/problems";
import type { DataFile } from "./data-file.ts";
import type { DataNode, DataTree, Member } from "./data-tree.ts";
import { fitsDouble } from "./number-node.ts";
import type { SourceText } from "./source-text.ts";

/** Turns a tree into plain values. An aliased object or array is one shared value. */
export function toDataFile(
  tree: DataTree,
  source: SourceText,
  dateTime: (text: string) => unknown = String,
): DataFile {
  const wholeFloats: Path[] = [];
  const made = new Map<DataNode, unknown>();
  const path: (string | number)[] = [];

  function valueAt(step: string | number, member: Member): unknown {
    path.push(step);
    const value = valueOf(member);
    path.pop();
    return value;
  }

  function valueOf({ value: node, start }: Member): unknown {
    if (node.kind === "scalar" && !node.digits)
      return node.isDateTime ? dateTime(node.value as string) : node.value;
    if (!made.has(node)) made.set(node, make(node, start));
    return made.get(node);
  }

  function make(node: DataNode, start: number): unknown {
    if (node.kind === "array") return node.members.map((item, index) => valueAt(index, item));
    if (node.kind === "object")
      return Object.fromEntries(Array.from(node.entries, ([key, at]) => [key, valueAt(key, at)]));
    checkPrecision(node.digits!, start, source);
    if (Number.isInteger(node.value)) wholeFloats.push([...path]);
    return node.value;
  }

  const value = valueOf(tree.root);
  const placeOf = (at: Path): Place | undefined => placeIn(tree, source, at);
  return { value, warnings: source.warnings(), wholeFloats, placeOf };
}

export function placeIn(tree: DataTree, source: SourceText, path: Path): Place | undefined {
  let member: Member | undefined = tree.root;
  for (const step of path) {
    const node: DataNode = member.value;
    if (node.kind === "scalar") return undefined;
    member = node.kind === "array" ? node.members[Number(step)] : node.entries.get(String(step));
    if (!member) return undefined;
  }
  return source.placeAt(member.start);
}

function checkPrecision(digits: string, start: number, source: SourceText): void {
  if (fitsDouble(digits)) return;
  const value = Number(digits);
  const remedy = `To keep it, set it in the config with decimal(${excerpt(digits)}).`;
  if (!Number.isFinite(value))
    throw source.errorAt(start, `This number is too large for JavaScript. ${remedy}`);
  source.warn(start, `JavaScript cannot hold this number exactly, and reads ${value}. ${remedy}`);
}
