import { doubt } from "./doubt-listener.ts";
import { quote } from "./jsx-error.ts";
import { hasKey, keysOf, valueAt } from "./keys.ts";
import {
  type Line,
  type Note,
  type Notes,
  type Remark,
  joinNotes,
  notebook,
  overlayNotes,
  remarksAt,
} from "./notes.ts";
import type { Key } from "./observer.ts";
import { unbox } from "./values.ts";

/** Gives each comment its key, while a container is gathered from children. */
export class NoteTaker {
  readonly #keys = new Map<string, Note>();
  /** Lines that wait for the next key. */
  #waiting: Line[] = [];
  /** Remarks with an `on`, which wait for all the keys. */
  readonly #addressed: Remark[] = [];
  /** The last lines of the values that a Merge has taken. */
  #end: readonly Line[] = [];
  #own?: Note;
  #lastKey?: string;

  /** Reads the remarks that were written before `children[index]`. */
  reach(children: unknown[], index: number): void {
    this.hear(remarksAt(children, index));
  }

  hear(remarks: readonly Remark[]): void {
    for (const remark of remarks) {
      remark.isPlaced = true;
      if (remark.on !== undefined) this.#addressed.push(remark);
      else if (!remark.beside) this.#waiting.push(remark.line);
      else if (this.#lastKey === undefined) this.#own = joinNotes(this.#own, noteFrom(remark));
      else this.#add(this.#lastKey, noteFrom(remark));
    }
  }

  /**
   * A child has set `key`. What stood above an earlier value is about the key, and stays unless
   * the new value brings its own. What stood beside it is about that value, and goes with it.
   */
  set(key: Key, note: Note | undefined): void {
    const earlier = this.#keys.get(String(key));
    if (earlier) this.#keys.set(String(key), { above: earlier.above });
    this.merge(key, note);
  }

  /** A child has changed a part of the value at `key`. */
  merge(key: Key, note: Note | undefined): void {
    const name = (this.#lastKey = String(key));
    const brought = joinNotes(this.#takeWaiting(), note);
    if (brought) this.#keys.set(name, overlayNotes(this.#keys.get(name), brought)!);
  }

  /** Attributes come before all children, and are not what a `beside` among those follows. */
  setAttributes(props: object): void {
    for (const key of Object.keys(props)) this.#add(key, noteAt(props, key));
  }

  drop(key: Key): void {
    this.#keys.delete(String(key));
  }

  /** All the keys of `source` have been taken, so its last lines stand before what comes next. */
  leave(source: object): void {
    const notes = notesOf(source);
    this.#waiting.push(...(notes?.end ?? []));
    this.#own = overlayNotes(this.#own, notes?.own);
  }

  /** Like `leave`, for a layer of a Merge: what comes next lands among its keys, not after them. */
  keepEnd(layer: object): void {
    const notes = notesOf(layer);
    if (notes?.end.length) this.#end = notes.end;
    this.#own = overlayNotes(this.#own, notes?.own);
  }

  /** Takes the keys of a child that is the container's whole content. */
  setAll(source: object): void {
    const notes = notesOf(source);
    for (const key of keysOf(source)) this.set(key, notes?.keys.get(String(key)));
    this.leave(source);
  }

  /** Keeps the notes for `container`. `unset` has the keys that may be missing on purpose. */
  finish(container: object, unset?: object | null): void {
    const notes = this.notesFor(container, unset);
    if (notes) notebook.notes.set(container, notes);
  }

  /** A scalar has no keys, so all that is written in its tag is about its own line. */
  finishScalar(box: object): void {
    this.#own = joinNotes(this.#takeWaiting(), this.#own);
    this.#own = joinNotes(this.#own, notesOf(box)?.own);
    this.finish(box);
  }

  notesFor(container: object, unset?: object | null): Notes | undefined {
    for (const remark of this.#addressed) {
      const key = remark.on!;
      if (hasKey(container, key)) this.#add(key, noteFrom(remark));
      else if (!unset || !Object.hasOwn(unset, key))
        doubt(`A comment or blank line is on ${quote(key)}, but there is no such key here.`);
    }
    const end = [...this.#end, ...this.#waiting];
    if (this.#keys.size === 0 && end.length === 0 && !this.#own) return undefined;
    return { keys: this.#keys, end, own: this.#own };
  }

  #add(key: string, note: Note | undefined): void {
    if (note) this.#keys.set(key, joinNotes(this.#keys.get(key), note)!);
  }

  #takeWaiting(): Note | undefined {
    return this.#waiting.length > 0 ? { above: this.#waiting.splice(0) } : undefined;
  }
}

function noteFrom({ line, beside }: Remark): Note {
  return beside ? { above: [], beside: line! } : { above: [line] };
}

/** A NoteTaker, unless there can be nothing for it to take. */
export function takeNotes(): NoteTaker | undefined {
  return notebook.inUse ? new NoteTaker() : undefined;
}

/** The comments and blank lines of an object, an array, a Map or a tag that holds only text. */
export function notesOf(value: object): Notes | undefined {
  if (!notebook.inUse) return undefined;
  if (!notebook.remarks.has(value)) return notebook.notes.get(value);
  // A Fragment that no parent has opened is an array like any other.
  const items = value as unknown[];
  const notes = new NoteTaker();
  for (let index = 0; index <= items.length; index++) {
    notes.reach(items, index);
    if (index < items.length) notes.set(index, undefined);
  }
  return notes.notesFor(items);
}

/** The note of a tag that holds only text. Its parent keeps it, as it keeps no box. */
export function noteOfBox(value: unknown): Note | undefined {
  return Object.is(unbox(value), value) ? undefined : notebook.notes.get(value as object)?.own;
}

/** The note that goes along when `source[key]` is taken into another container. */
export function noteAt(source: object, key: Key): Note | undefined {
  const note = notebook.notes.get(source)?.keys.get(String(key));
  return joinNotes(note, noteOfBox(valueAt(source, key)));
}

/** What `noteAt` gives for each item, of a Fragment too. */
export function notesOfItems(items: unknown[]): (Note | undefined)[] {
  const notes = notesOf(items);
  return items.map((item, index) => joinNotes(notes?.keys.get(String(index)), noteOfBox(item)));
}
