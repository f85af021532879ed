import type { Collection, Note, Notes } from "@tagwise/formats";
import { joinNotes, notesOf } from "@tagwise/json-jsx/internal";
import type { Path } from "@tagwise/problems";

/** Carries the runtime's comments and blank lines over to the checked data, which may be a copy. */
export class NoteGatherer {
  readonly notes: Map<Collection, Notes> = new Map();
  /** What values have brought for their own lines, by the length of their path and then by key. */
  readonly #brought: (Map<string, Note> | undefined)[] = [];

  /** The note for the line of the outermost value, which has no key. */
  get outermost(): Note | undefined {
    return this.#brought[0]?.get("");
  }

  /** For any object at `path`: its own note goes to whatever holds it. */
  meet(value: object, path: Path): void {
    const own = notesOf(value)?.own;
    if (!own) return;
    const brought = (this.#brought[path.length] ??= new Map());
    const key = String(path.at(-1) ?? "");
    brought.set(key, joinNotes(brought.get(key), own)!);
  }

  /** For a copy that is dropped in favour of an earlier one. */
  move(dropped: object, kept: object): void {
    const notes = this.notes.get(dropped as Collection);
    if (!notes) return;
    this.notes.delete(dropped as Collection);
    this.notes.set(kept as Collection, notes);
  }

  /** For a collection at `path` whose members have all been met. */
  finish(data: Collection, source: object, path: Path): Collection {
    const found = notesOf(source);
    const brought = this.#brought[path.length + 1];
    if (!found && !brought) return data;
    this.#brought[path.length + 1] = undefined;
    const members = new Map(found?.keys);
    for (const [key, own] of brought ?? []) members.set(key, joinNotes(members.get(key), own)!);
    const end = found?.end ?? [];
    if (members.size > 0 || end.length > 0) this.notes.set(data, { members, end });
    return data;
  }
}
