import { read } from "./patch.ts";
import { update } from "./schedule.ts";
import { SLOT, rootOf, type Slot, type Slotted } from "./slot.ts";

/** Every tag, text and prop value in a slot: what tells one row of a list from another. */
const cluesOf = (slot: Slot): unknown[] => [
  read(slot).type,
  slot.text,
  ...Object.values(slot.props ?? {}),
  ...(slot.children?.flatMap((child) =>
    (child as Slotted)[SLOT] ? cluesOf((child as Slotted)[SLOT]!) : child,
  ) ??
    slot.slots?.flatMap(cluesOf) ??
    []),
];

/** Each clue, with the only slot that has it or else false. */
const soleHolders = (slots: Slot[]): Map<unknown, Slot | false> => {
  const holders = new Map<unknown, Slot | false>();
  for (const slot of slots) {
    for (const clue of new Set(cluesOf(slot))) holders.set(clue, !holders.has(clue) && slot);
  }
  return holders;
};

/** So that a row's title outweighs its number, and the object that it shows outweighs both. */
const weightOf = (clue: unknown): number => (Object(clue) === clue ? 99 : String(clue).length);

const summaryOf = (slot: Slot): string =>
  cluesOf(slot)
    .filter((clue) => Object(clue) !== clue)
    .join();

/** Gives each draft its twin: the old sibling that it is the next version of, if there is one. */
export const match = (old: Slot[], next: Slot[], keyed?: boolean): void => {
  const groups: Record<string, [olds: Slot[], drafts: Slot[]]> = {};
  const pair = (slot?: Slot | false, twin?: Slot | false): void => {
    if (!slot || !twin || slot.twin || twin.type !== slot.type || twin.used === update) return;
    // What other code removed stays removed, but must not swallow something new.
    if (rootOf(twin).parentNode || summaryOf(twin) === summaryOf(slot)) {
      twin.used = update;
      slot.twin = twin;
    }
  };

  [old, next.filter((slot) => slot.draft)].forEach((slots, side) => {
    const otherShapes = new Set((side ? old : next).map((slot) => slot.shape));
    for (const slot of slots) {
      // The fields of a keyed row are often numbered by the row's index.
      const name =
        slot.key ?? (slot.node && !keyed ? (slot.props?.id ?? slot.props?.name) : undefined);
      // A position means something only between two runs of the same JSX.
      const identity = name ?? (otherShapes.has(slot.shape) && [slot.shape, slot.position]);
      (groups[[slot.owner?.id, slot.name, identity].join()] ??= [[], []])[side]!.push(slot);
    }
  });
  for (const [olds, drafts] of Object.values(groups)) {
    if (olds[0] && (olds[1] || drafts[1])) {
      const holders = soleHolders(olds);
      const clues = [...soleHolders(drafts)].sort((a, b) => weightOf(b[0]) - weightOf(a[0]));
      for (const [clue, slot] of clues) pair(slot, holders.get(clue));
    }
    const rest = olds.filter((slot) => slot.used !== update);
    drafts.filter((slot) => !slot.twin).forEach((slot, index) => pair(slot, rest[index]));
  }
};
