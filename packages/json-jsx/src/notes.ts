/** Comments and blank lines. They are kept beside the values, which stay plain data. */
import { shared } from "./shared.ts";

/** A comment's text, which may hold line breaks, or `null` for a blank line. */
export type Line = string | null;

/** What stands around one key or item. */
export interface Note {
  readonly above: readonly Line[];
  readonly beside?: string;
}

export interface Notes {
  /** By `String(key)`, or `String(index)`. */
  readonly keys: ReadonlyMap<string, Note>;
  /** After the last key or item. */
  readonly end: readonly Line[];
  /** For the value's own line, under whichever key it lands. It follows that key's note. */
  readonly own?: Note;
}

/** A `<Comment>` or `<BlankLine>` that has yet to find its key. */
export interface Remark {
  line: Line;
  beside: boolean;
  on?: string;
  /** Whether a container has taken it. */
  isPlaced?: boolean;
}

/** A Fragment's remarks, by the index of the item that follows them. */
export type Remarks = ReadonlyMap<number, readonly Remark[]>;

interface Notebook {
  /** False until the first remark is made, so that JSX without comments pays nothing for them. */
  inUse: boolean;
  notes: WeakMap<object, Notes>;
  remarks: WeakMap<object, Remarks>;
}

export const notebook: Notebook = shared("notes", () => ({
  inUse: false,
  notes: new WeakMap(),
  remarks: new WeakMap(),
}));

const NONE: readonly Remark[] = [];

/** The remarks that were written just before `children[index]`. */
export function remarksAt(children: unknown[], index: number): readonly Remark[] {
  return (notebook.inUse && notebook.remarks.get(children)?.get(index)) || NONE;
}

/** Both notes, the first before the second. */
export function joinNotes(first: Note | undefined, second: Note | undefined): Note | undefined {
  if (!first || !second) return first ?? second;
  const besides = [first.beside, second.beside].filter((text) => text !== undefined);
  return {
    above: [...first.above, ...second.above],
    beside: besides.length > 0 ? besides.join(" ") : undefined,
  };
}

/** Each part of the later note takes the place of the earlier one's. */
export function overlayNotes(earlier: Note | undefined, later: Note | undefined): Note | undefined {
  if (!earlier || !later) return earlier ?? later;
  return {
    above: later.above.length > 0 ? later.above : earlier.above,
    beside: later.beside ?? earlier.beside,
  };
}
