import { excerpt } from "@tagwise/problems";
import type { Member, ObjectNode } from "./data-tree.ts";
import type { SourceText } from "./source-text.ts";

/**
 * Settles which member gives each key its value. A key stays where it first
 * appears; an object's own key beats a merged one, and an earlier merge a later.
 */
export function objectNode(members: Member[], source: SourceText): ObjectNode {
  const entries = new Map<string, Member>();
  const own = new Map<string, Member>();
  for (const member of members) {
    if (member.merges) {
      for (const [key, lent] of (member.value as ObjectNode).entries)
        if (!entries.has(key)) entries.set(key, lent);
      continue;
    }
    const key = member.key!;
    const earlier = own.get(key);
    if (earlier) {
      source.warn(
        member.start,
        `The key ${excerpt(key)} repeats the one on line ${source.placeAt(earlier.start).line}, ` +
          `whose value is dropped. Remove one of them.`,
      );
    }
    own.set(key, member);
    entries.set(key, member);
  }
  const node: ObjectNode = { kind: "object", members, entries };
  warnOfReordering(node, source);
  return node;
}

/** Whether JavaScript lists this key before an object's other keys. */
export function isIndexKey(key: string): boolean {
  return /^(0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;
}

export function warnOfReordering({ entries }: ObjectNode, source: SourceText): void {
  let highest = -1;
  for (const [key, { start }] of entries) {
    const rank = isIndexKey(key) ? Number(key) : Infinity;
    if (rank < highest) {
      return source.warn(
        start,
        `The key ${excerpt(key)} moves: JavaScript puts whole-number keys first, in rising order. ` +
          `No value changes. If the order matters, use an array.`,
      );
    }
    highest = rank;
  }
}
