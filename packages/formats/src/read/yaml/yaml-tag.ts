const STANDARD = "tag:yaml.org,2002:";

export const MERGE_TAG: string = `${STANDARD}merge`;

const NOT_IN_NAME = /[^\w#;/?:@&=+$.~*'()-]/gu;
const NOT_IN_URI = /%(?![\da-f]{2})|[^\w#;/?:@&=+$.~*'()!,[\]%-]/giu;

const TYPES = ["str", "int", "float", "bool", "null", "map", "seq"];

/** The type of plain data that a tag names, as `int` for `!!int`. */
export function typeNamedBy(tag: string | undefined): string | undefined {
  return tag === undefined ? undefined : TYPES.find((type) => tag === STANDARD + type);
}

/** Whether a tag names something that plain data has no type for. */
export function isForeign(tag: string | undefined): boolean {
  return tag !== undefined && tag !== "!" && !typeNamedBy(tag);
}

/** A resolved tag, as it can be written in a file that has no `%TAG` line. */
export function writtenTag(tag: string): string {
  if (tag.startsWith(STANDARD)) return `!!${escaped(tag.slice(STANDARD.length), NOT_IN_NAME)}`;
  if (tag[0] === "!") return `!${escaped(tag.slice(1), NOT_IN_NAME)}`;
  return `!<${escaped(tag, NOT_IN_URI)}>`;
}

function escaped(text: string, forbidden: RegExp): string {
  return text.replace(forbidden, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
}
