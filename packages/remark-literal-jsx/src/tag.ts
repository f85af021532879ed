import type { Point, Position } from "unist";

/** One tag as written. These last only until `pairTags` makes elements of them. */
export interface Tag {
  type: "literalJsxTag";
  /** Without the marks of block quotes and lists, and without empty lines. */
  lines: { text: string; start: Point }[];
  position: Position;
  /** Whether it is a `<pre>` with its content and closing tag. */
  isWholePre?: boolean;
  /** Whether it stands in a table's cell, where a "|" has to be written "\|". */
  inCell?: boolean;
}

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

/** The point so many characters further along the same line. */
export function moved({ line, column, offset = 0 }: Point, distance: number): Point {
  return { line, column: column + distance, offset: offset + distance };
}

/** The place in the file of a line and column of the padded source. */
export function pointIn({ lines, position }: Tag, line: number, column: number): Point {
  const found = lines.find(({ start }) => start.line === line);
  if (!found) return position.end;
  return moved(found.start, Math.min(column - found.start.column, found.text.length));
}
