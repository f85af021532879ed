import type { Collection, Data } from "../data.ts";
import type { Format } from "../format.ts";
import type { Layout } from "./layout.ts";
import { type Notes, hasComments } from "./notes.ts";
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
export function serialise(
  checked: Writable,
  format: Format,
  given: WriteOptions | boolean = {},
): string {
  const options = typeof given === "boolean" ? { multi: given } : given;
  const { data, ordinary, notes } = checked;
  const { multi, header } = options;
  const documents = multi ? (data as Data[]) : [data];
  const hasHabits = Object.keys(options.layout ?? {}).length > 0;
  if (format === "json" && ordinary && !notes?.size && !header && !hasHabits)
    return `${JSON.stringify(documents[0], null, 2)}\n`;

  const comments = options.layout?.comments ?? (format !== "json" || options.comments === true);
  const layout = { ...options.layout, comments };
  const page = new Page(format === "json" ? "//" : "#", layout, notes);
  const writer = new WRITERS[format](page, layout);
  const around = page.notesOf(documents);
  // The line break that ends a template string is no line of the comment.
  if (header) page.addLines([header.replace(/\r?\n$/, "")], "");
  documents.forEach((document, index) => {
    const note = around?.members.get(String(index));
    // What is above the first document is the top of the file, and so comes before any `---`.
    if (index > 0) page.endLine("---");
    page.addLines(note?.above, "");
    page.addLines(note?.beside === undefined ? [] : [note.beside], "");
    if (index === 0 && format === "yaml" && (layout.documentStart || isNothing(document)))
      page.endLine("---");
    writer.document(document);
  });
  page.addLines(around?.end, "");
  return page.finish();
}

/** A warning, if `serialise` will leave out comments without having been told to. */
export function lostComments(
  { notes }: Writable,
  format: Format,
  { layout, header, comments }: WriteOptions = {},
): string | undefined {
  if (format !== "json" || comments || layout?.comments !== undefined) return undefined;
  if (!header && ![...(notes?.values() ?? [])].some(hasComments)) return undefined;
  return (
    "JSON cannot hold this config's comments. If its reader takes them, as with tsconfig.json, " +
    "write <File comments>; to leave them out, <File comments={false}>."
  );
}
