import type { Nodes } from "mdast";
import type { Extension } from "mdast-util-from-markdown";
import type { Point, Position } from "unist";

/** One tag as written. These last only until `pairTags` makes elements of them. */
export interface Tag {
  type: "literalJsxTag";
  /** Without the marks of block quotes and lists, and without blank lines. */
  lines: { text: string; start: Point }[];
  position: Position;
}

export const tagsFromMarkdown: Extension = {
  enter: {
    literalJsxTag(token) {
      this.enter({ type: "literalJsxTag", lines: [] } as unknown as Nodes, token);
    },
  },
  exit: {
    literalJsxTagLine(token) {
      const { line, column, offset } = token.start;
      const tag = this.stack.at(-1) as unknown as Tag;
      tag.lines.push({ text: this.sliceSerialize(token), start: { line, column, offset } });
    },
    literalJsxTag(token) {
      this.exit(token);
    },
  },
};

/** `inPlace` pads the tag so that its lines and columns are those of the file. */
export function sourceOf({ lines }: Tag, inPlace = false): string {
  let line = inPlace ? 1 : lines[0].start.line;
  let source = "";
  for (const { text, start } of lines) {
    source += "\n".repeat(start.line - line) + " ".repeat(inPlace ? start.column - 1 : 0) + text;
    line = start.line;
  }
  return source;
}

/** The place in the file of a line and column of the padded source. */
export function pointIn({ lines, position }: Tag, line: number, column: number): Point {
  const found = lines.find(({ start }) => start.line === line);
  if (!found) return position.end;
  const { start, text } = found;
  const distance = Math.min(column - start.column, text.length);
  return { line, column: start.column + distance, offset: (start.offset ?? 0) + distance };
}
