/** A place in a source. `line` and `column` count from 1, `offset` from 0, in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
  offset: number;
}

const EXCERPT_REACH = 50;

function positionAt(source: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let at = source.indexOf("\n"); at >= 0 && at < offset; at = source.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1, offset };
}

export function describePlace(source: string, offset: number): string {
  const { line, column } = positionAt(source, offset);
  return `line ${line}, column ${column}`;
}

function excerptAt(source: string, { line, column, offset }: Position): string {
  const reach = Math.min(column - 1, EXCERPT_REACH);
  const before = (reach < column - 1 ? "…" : "") + source.slice(offset - reach, offset);
  const [rest] = source.slice(offset, offset + EXCERPT_REACH + 1).split(/\r?\n/, 1);
  const after = rest.length > EXCERPT_REACH ? `${rest.slice(0, EXCERPT_REACH)}…` : rest;
  // A control character would move the caret, or drive the terminal that shows the excerpt.
  const shown = (before + after).replace(/[\p{Cc}\ufeff]/gu, " ");
  const gutter = " ".repeat(String(line).length);
  return `${line} | ${shown}\n${gutter} | ${" ".repeat(before.length)}^`;
}

/** What is wrong with a source, and where. */
export class LiteralJsxError extends SyntaxError {
  override name = "LiteralJsxError";
  /** The message without its place and excerpt. */
  readonly reason: string;
  /** Counts from 1. */
  readonly line: number;
  /** Counts from 1. */
  readonly column: number;
  /** The index into the source, from 0. */
  readonly offset: number;
  /** The line at fault, and under it a caret. */
  readonly excerpt: string;

  constructor(reason: string, source: string, offset: number, options?: ErrorOptions) {
    const position = positionAt(source, offset);
    const excerpt = excerptAt(source, position);
    super(`${reason} (line ${position.line}, column ${position.column})\n\n${excerpt}`, options);
    this.reason = reason;
    this.line = position.line;
    this.column = position.column;
    this.offset = offset;
    this.excerpt = excerpt;
  }
}
