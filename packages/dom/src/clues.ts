import { read } from "./patch.ts";
import { SLOT, type Slot, type Slotted } from "./slot.ts";

/** A column is a prop's name or, for a text, the tag that holds it. */
type Clue = [column: string, value: unknown];

/** Every text and prop value in a slot: what tells one row of a list from another. */
const cluesOf = (slot: Slot): Clue[] => [
  ...(read(slot).children?.flatMap((child): Clue[] =>
    (child as Slotted)[SLOT] ? cluesOf((child as Slotted)[SLOT]!) : [["", child]],
  ) ??
    slot.slots?.flatMap(cluesOf) ??
    []),
  ...Object.entries({ [slot.name! + slot.position]: slot.text || slot.type, ...slot.props }),
];

export const summaryOf = (slot: Slot): string =>
  cluesOf(slot)
    .filter(([, value]) => Object(value) !== value)
    .join();

/** Each value, with its column and the only row that has it, or else -1. */
const soleHolders = (rows: Slot[]): Map<unknown, [row: number, column: string]> => {
  const holders = new Map();
  rows.forEach((slot, row) => {
    for (const [column, value] of cluesOf(slot)) {
      if (value) holders.set(value, [(holders.get(value)?.[0] ?? row) === row ? row : -1, column]);
    }
  });
  return holders;
};

/** Offers `pair` the old and new rows that alone share a clue, the likeliest first. */
export const pairByClues = (
  olds: Slot[],
  drafts: Slot[],
  pair: (draft?: Slot, old?: Slot) => void,
): void => {
  const holders = soleHolders(olds);
  // Where just one row stands out, the column holds a state such as "selected", which may pass
  // from row to row. Where several do, it holds names.
  const holdsNames: Record<string, boolean> = {};
  const offers = [...soleHolders(drafts)]
    .map(([value, [row, column]]) => {
      const [oldRow] = holders.get(value) ?? [];
      if (drafts[row]) holdsNames[column] = column in holdsNames;
      // Surest are an object, and words that stayed in place. Then a title outweighs a row's number.
      const isSure = Object(value) === value || (oldRow === row && !/\d/.test(value as string));
      return [isSure ? 99 : String(value).length, drafts[row], olds[oldRow!], column] as const;
    })
    .sort((a, b) => b[0] - a[0]);
  for (const [, draft, old, column] of offers) if (holdsNames[column]) pair(draft, old);
  // When rows came or went, their order says even less than a state does.
  for (const [, draft, old] of offers) if (olds.length !== drafts.length) pair(draft, old);
};
