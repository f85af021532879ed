import { update } from "./schedule.ts";
import { SLOT, rootOf, type Slot, type Slotted } from "./slot.ts";

const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return ids.get(value as object);
}

/** Every text and prop value in a slot: what tells one row of a list from another. */
function cluesOf(slot: Slot, clues: unknown[] = []): unknown[] {
  clues.push(slot.text ?? slot.type, ...Object.values(slot.props ?? {}));
  const inner = slot.children ?? (slot.draft ? slot.node!.childNodes : slot.slots) ?? [];
  for (const child of inner as Slotted[]) {
    const nested = slot.children || slot.draft ? child[SLOT] : (child as Slot);
    if (nested) cluesOf(nested, clues);
    else clues.push(child);
  }
  return clues;
}

/** Each clue, with the only slot that has it or else null. */
function soleHolders(slots: Slot[]): Map<unknown, Slot | null> {
  const holders = new Map<unknown, Slot | null>();
  for (const slot of slots) {
    for (const clue of new Set(cluesOf(slot))) holders.set(clue, holders.has(clue) ? null : slot);
  }
  return holders;
}

function summary(slot: Slot): string {
  return cluesOf(slot).filter((clue) => Object(clue) !== clue).map(String).join();
}

/** Pairs drafts with the old siblings that they are the next version of. */
export function match(
  old: Slot[],
  next: Slot[],
  parent: unknown,
  keyed?: boolean,
): Map<Slot, Slot> {
  const twins = new Map<Slot, Slot>();
  const sides = [
    old.filter((slot) => slot.owner && slot.used !== update),
    next.filter((slot) => slot.draft),
  ];
  const shapes = sides.map((slots) => new Set(slots.map((slot) => slot.shape)));
  const groups = new Map<string, [Slot[], Slot[]]>();
  sides.forEach((slots, side) => {
    for (const slot of slots) {
      // The fields of a keyed row are often numbered by the row's index.
      const name = slot.key ?? (slot.node && !keyed ? (slot.props?.id ?? slot.props?.name) : null);
      // A position means something only between two runs of the same JSX.
      const position = name == null && shapes[1 - side]!.has(slot.shape) && slot.shape! + slot.position;
      const kind = [idOf(slot.owner), idOf(slot.type), slot.via, position, name].join();
      if (!groups.has(kind)) groups.set(kind, [[], []]);
      groups.get(kind)![side]!.push(slot);
    }
  });

  const pair = (slot: Slot, twin?: Slot): void => {
    if (!twin || twin.used === update || twins.has(slot)) return;
    // What other code removed stays removed, but must not swallow something new.
    if (parent && !rootOf(twin).parentNode && summary(twin) !== summary(slot)) return;
    twin.used = update;
    twins.set(slot, twin);
  };
  for (const [olds, drafts] of groups.values()) {
    if (olds.length && olds.length + drafts.length > 2) {
      for (const [slot, twin] of likeliestPairs(olds, drafts)) pair(slot, twin);
    }
    const rest = olds.filter((slot) => slot.used !== update);
    drafts.filter((slot) => !twins.has(slot)).forEach((slot, index) => pair(slot, rest[index]));
  }
  return twins;
}

/** Pairs that share clues which no other sibling has, those that share the most first. */
function likeliestPairs(olds: Slot[], drafts: Slot[]): [Slot, Slot, number][] {
  const holders = soleHolders(olds);
  const scores = new Map(drafts.map((slot) => [slot, new Map<Slot, number>()]));
  for (const [clue, slot] of soleHolders(drafts)) {
    const twin = holders.get(clue);
    const score = scores.get(slot!);
    // By length, so that a row's title outweighs its number.
    const weight = Object(clue) === clue ? 99 : String(clue).length;
    if (twin && score) score.set(twin, (score.get(twin) ?? 0) + weight);
  }
  return [...scores]
    .flatMap(([slot, score]) => [...score].map((entry): [Slot, Slot, number] => [slot, ...entry]))
    .sort((a, b) => b[2] - a[2]);
}
