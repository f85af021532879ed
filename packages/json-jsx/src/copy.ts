import { directive, patchOf } from "./directives.ts";
import { isMap } from "./keys.ts";
import { mark } from "./marks.ts";
import { notesOf } from "./note-taker.ts";
import { notebook } from "./notes.ts";
import { watch } from "./observer.ts";
import { unbox } from "./values.ts";
import { copyVerbatim } from "./verbatim.ts";

/** A shallow copy of an array, a Map or an object, with its comments and without its mark. */
export function copyContainer<T extends object>(source: T): T {
  const copy = Array.isArray(source)
    ? source.slice()
    : isMap(source)
      ? new Map(source)
      : { ...source };
  watch.observer?.copied(copy, source);
  return withNotesOf(source, copy as T);
}

/**
 * A copy of a tag's content that carries the tag's name. A scalar is boxed,
 * which `JSON.stringify` and `structuredClone` both understand.
 */
export function named(value: unknown, name: string): object {
  if (typeof value !== "object") return mark(Object(value), name);
  if (Array.isArray(value) || isMap(value)) return mark(copyContainer(value), name);
  return mark(withNotesOf(value!, copySingle(value!)), name);
}

function copySingle(value: object): object {
  const patch = patchOf(value);
  if (patch) return directive(patch);
  const scalar = unbox(value);
  return typeof scalar === "object" ? copyVerbatim(value) : Object(scalar);
}

function withNotesOf<T extends object>(source: object, copy: T): T {
  const notes = notesOf(source);
  if (notes) notebook.notes.set(copy, notes);
  return copy;
}
