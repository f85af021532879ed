import { CST, Lexer } from "yaml";
import type { Comment } from "../data-tree.ts";

/** The parser keeps a token for each comment and blank line, and past this many in a row needs none. */
const MAX_IDLE_LINES = 100;

/** A lexeme for the yaml package's parser, and its offset. */
export type Lexeme = [text: string, start: number];

/** The lexemes of `text`, without most of a very long run of comments and blank lines. */
export function* lexemesOf(
  text: string,
  onComment: (comment: Comment) => void,
): Generator<Lexeme, void> {
  let offset = 0;
  let idleLines = 0;
  let indent: Lexeme[] = [];
  let isScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    const start = offset;
    const type: string | null = isScalar ? "text" : CST.tokenType(lexeme);
    isScalar = type === "scalar";
    // These three are the lexer's own marks, and are not in the text.
    if (!isScalar && type !== "doc-mode" && type !== "flow-error-end") offset += lexeme.length;
    if (type === "comment") onComment({ text: lexeme.slice(1), start, end: offset });

    const isIdle = type === "space" || type === "comment" || type === "newline";
    if (isIdle && idleLines >= MAX_IDLE_LINES) {
      // It is needed if the line turns out to hold something.
      indent = type === "space" ? [...indent, [lexeme, start]] : [];
      continue;
    }
    idleLines = isIdle ? idleLines + Number(type === "newline") : 0;
    if (indent.length > 0) yield* indent.splice(0);
    yield [lexeme, start];
  }
}
