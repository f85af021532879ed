import type { Collection, Data } from "../data.ts";
import type { Format } from "../format.ts";
import type { Layout } from "./layout.ts";
import { type Lines, type Note, type Notes, hasComments } from "./notes.ts";
import { Page } from "./page.ts";
import { JsonWriter } from "./to-json.ts";
import { TomlWriter } from "./to-toml.ts";
import { YamlWriter, isNothing } from "./to-yaml.ts";

const WRITERS = { json: JsonWriter, yaml: YamlWriter, toml: TomlWriter };

export interface Writable {
  data: Data;
  /** Whether `JSON.stringify` would neither refuse it, nor change it, nor fill the heap with it. */
  ordinary: boolean;
  /** The comments and blank lines of the objects and arrays that have any. */
  notes?: ReadonlyMap<Collection, Notes>;
  /** Those for the line of the data itself. */
  note?: Note;
}

export interface WriteOptions {
  /** The data is an array of documents. Only YAML may have more than one. */
  multi?: boolean;
  /** One that `checkLayout` has passed. */
  layout?: Layout;
  /** A comment for the top of the file. */
  header?: string;
  /** Whether the output is a kind of JSON that has comments, as a .jsonc file is. */
  comments?: boolean;
}

/** The text of data that was checked for `format`. */
export function serialise(checked: Writable, format: Format, options: WriteOptions = {}): string {
  const { data, ordinary, notes } = checked;
  const { multi, header } = options;
  const documents = multi ? (data as Data[]) : [data];
  const hasHabits = Object.keys(options.layout ?? {}).length > 0;
  if (format === "json" && ordinary && !notes?.size && !checked.note && !header && !hasHabits)
    return `${JSON.stringify(documents[0], null, 2)}\n`;

  const comments = options.layout?.comments ?? (format !== "json" || options.comments === true);
  const layout = { ...options.layout, comments };
  const page = new Page(format === "json" ? "//" : "#", layout, notes);
  const writer = new WRITERS[format](page, layout);
  const around = page.notesOf(documents);
  if (header) page.addLines([header], "");
  page.addLines(linesOf(checked.note), "");
  documents.forEach((document, index) => {
    // What is above the first document is the top of the file, and so comes before any `---`.
    if (index > 0) page.endLine("---");
    page.addLines(linesOf(around?.members.get(String(index))), "");
    if (index === 0 && format === "yaml" && (layout.documentStart || isNothing(document)))
      page.endLine("---");
    writer.document(document);
  });
  page.addLines(around?.end, "");
  return page.finish();
}

/** A document has no line of its own, so all its comments go above it. */
function linesOf(note: Note | undefined): Lines {
  return note?.beside === undefined ? (note?.above ?? []) : [...note.above, note.beside];
}

/** A warning, if `serialise` will leave out comments without having been told to. */
export function lostComments(
  { notes, note }: Writable,
  format: Format,
  { layout, header, comments }: WriteOptions = {},
): string | undefined {
  if (format !== "json" || comments || layout?.comments !== undefined) return undefined;
  const isAtTop = Boolean(header) || linesOf(note).some((line) => line !== null);
  if (!isAtTop && ![...(notes?.values() ?? [])].some(hasComments)) return undefined;
  return (
    "JSON cannot hold this config's comments. If its reader takes them, as with tsconfig.json, " +
    "write <File comments>; to leave them out, <File comments={false}>."
  );
}
