/** What Tagwise's own packages need of the runtime. It may change in any version. */
export { type FileParts, describeMisplaced, fileOf } from "./directives.ts";
export { type DoubtListener, listenForDoubts } from "./doubt-listener.ts";
export { evaluate } from "./evaluate.ts";
export { createHiddenField } from "./hidden-field.ts";
export { hasKey, isMap, keysOf, valueAt } from "./keys.ts";
export { notesOf } from "./note-taker.ts";
export { type Line, type Note, type Notes, joinNotes } from "./notes.ts";
export { type Key, type Observer, setObserver } from "./observer.ts";
export { setKey } from "./values.ts";
export { type VerbatimParts, readVerbatim } from "./verbatim.ts";
