import { decodeString } from "micromark-util-decode-string";

/** As in Markdown and JSX it needs its semicolon, so `?a=1&copy=2` holds none. */
const ENTITY = /&#?\w+;/g;

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => decodeString(entity));
}

/** Text that `decodeEntities` gives back. */
export function escapeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => `&amp;${entity.slice(1)}`);
}

/** Replaces each "\|" of a table's cell. In "\\|" the backslash is itself escaped. */
export function replaceEscapedPipes(text: string, replacement: string): string {
  return text.replace(/\\[\\|]/g, (escape) => (escape === "\\|" ? replacement : escape));
}
