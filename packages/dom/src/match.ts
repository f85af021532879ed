import { pairByClues, summaryOf } from "./clues.ts";
import { update } from "./schedule.ts";
import { rootOf, type Slot } from "./slot.ts";

/** Gives each draft its twin: the old sibling that it is the next version of, if there is one. */
export const match = (old: Slot[], next: Slot[], keyed?: boolean): void => {
  const groups: Record<string, [olds: Slot[], drafts: Slot[]]> = {};
  const pair = (slot?: Slot, twin?: Slot): void => {
    if (
      slot &&
      twin &&
      !slot.twin &&
      twin.type === slot.type &&
      twin.used !== update &&
      // What other code removed stays removed, but must not swallow something new.
      (rootOf(twin).parentNode || summaryOf(twin) === summaryOf(slot))
    ) {
      twin.used = update;
      slot.twin = twin;
    }
  };

  [old, next.filter((slot) => slot.draft)].forEach((slots, side) => {
    const otherShapes = new Set((side ? old : next).map((slot) => slot.shape));
    for (const slot of slots) {
      // The fields of a keyed row are often numbered by the row's index.
      const name = slot.key ?? (slot.node && !keyed ? (slot.props?.id ?? slot.props?.name) : null);
      // A position means something only between two runs of the same JSX.
      const identity = name ?? (otherShapes.has(slot.shape) && [slot.shape, slot.position]);
      (groups[[slot.owner?.id, slot.name, identity].join()] ??= [[], []])[side]!.push(slot);
    }
  });
  for (const [olds, drafts] of Object.values(groups)) {
    if (olds[0] && (olds[1] || drafts[1])) pairByClues(olds, drafts, pair);
    const rest = olds.filter((slot) => slot.used !== update);
    for (const slot of drafts) if (!slot.twin) pair(slot, rest.shift());
  }
};
