import { record, textOf } from "../build/record.ts";
import type { Slot } from "../slot.ts";
import { matchSiblings } from "./match-siblings.ts";

/**
 * Matches two lists of siblings, and the children of each pair. What is in a nested component is
 * matched when that renders. `isKeyed` tells whether something round the lists has a key.
 */
export const matchTree = (old: Slot[], next: Slot[], isKeyed: boolean): void => {
  matchSiblings(old, next, isKeyed);
  for (const draft of next) matchInside(draft, isKeyed);
};

export const matchInside = (draft: Slot, isKeyed: boolean): void => {
  if (draft.kind !== "element" || !draft.isDraft || !draft.twin) return;
  // Plain text waits for the patch, which may find that it has to be replaced whole.
  if (textOf(record(draft)) !== undefined) return;
  matchTree(draft.twin.children, draft.children, isKeyed || draft.key != null);
};
