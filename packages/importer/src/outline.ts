import type { DataNode, DataTree, Member, ObjectNode, SourceText } from "@tagwise/formats/tree";
import { checkImportCount } from "./import-limits.ts";
import { constantNamer } from "./names.ts";

/** What the module will show of a tree, and under which names. */
export interface Outline {
  /** The members to write for each object and array. A merge among them is a spread. */
  members: Map<DataNode, Member[]>;
  /** The values that get a `const`, each after those that it uses. */
  constants: Map<DataNode, string>;
}

/** Deeper code is hard to read, and soon overflows Prettier's and Babel's stacks. */
const MAX_INLINE_DEPTH = 24;

export function outline(tree: DataTree, source: SourceText): Outline {
  const members = new Map<DataNode, Member[]>();
  const keys = new Map<DataNode, string | undefined>();
  const shared = new Set<DataNode>();
  let count = 0;

  function visit({ key, value: node, merges }: Member): void {
    checkImportCount(count++, source);
    if (node.kind === "scalar" && !node.anchor) return;
    if (merges || keys.has(node)) shared.add(node);
    if (keys.has(node)) return;
    if (node.kind !== "scalar") {
      members.set(node, node.kind === "array" ? node.members : membersToWrite(node));
      members.get(node)!.forEach(visit);
    }
    keys.set(node, key);
  }
  visit(tree.root);

  const constants = new Map<DataNode, string>();
  const nameFor = constantNamer();
  const depths = new Map<DataNode, number>();
  for (const [node, key] of keys) {
    const inner = members.get(node) ?? [];
    const depth = 1 + inner.reduce((most, { value }) => Math.max(most, depths.get(value) ?? 0), 0);
    if (shared.has(node) || (depth > MAX_INLINE_DEPTH && node !== tree.root.value))
      constants.set(node, nameFor(node.anchor ?? key ?? "shared"));
    else depths.set(node, depth);
  }
  return { members, constants };
}

/** A later spread wins, while a later merge key loses. Where that shows, merges are written out. */
function membersToWrite({ members, entries }: ObjectNode): Member[] {
  const settled = [...entries.values()];
  const own = members.filter(({ merges }) => !merges);
  if (own.length === members.length || own.some((each) => entries.get(each.key!) !== each))
    return settled;
  const spread = new Map<string, Member>();
  for (const member of members) {
    const given = member.merges ? (member.value as ObjectNode).entries.values() : [member];
    for (const each of given) spread.set(each.key!, each);
  }
  return settled.every((each) => spread.get(each.key!) === each) ? members : settled;
}
