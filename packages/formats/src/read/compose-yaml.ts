import { CST, Composer, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { MAX_DEPTH } from "@tagwise/problems";
import type { Comment } from "./data-tree.ts";
import type { SourceText } from "./source-text.ts";

const QUOTE_IT = "If this is meant as text, put it in quotes.";

const REMEDIES: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "For a backslash, write \\\\, or use single quotes.",
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}`,
  TAB_AS_INDENT: "Indent with spaces.",
};

/**
 * The syntax of a YAML file. Every scalar is left as text, and no alias or
 * merge key is followed.
 */
export function composeYaml(source: SourceText): {
  documents: Document.Parsed[];
  comments: Comment[];
} {
  const comments: Comment[] = [];
  const composer = new Composer({
    schema: "failsafe",
    resolveKnownTags: false,
    merge: false,
    uniqueKeys: false,
    keepSourceTokens: true,
  });
  const documents = [...composer.compose(tokens(source, comments), true, source.text.length)];
  for (const { errors, warnings } of documents) {
    // Later errors mostly follow from the first.
    const [error] = errors;
    if (error) {
      const remedy = REMEDIES[error.code] ?? "Check the indentation, quotes and brackets here.";
      throw source.errorAt(error.pos[0], `Invalid YAML: ${error.message}. ${remedy}`);
    }
    for (const { code, pos, message } of warnings)
      if (code === "BAD_DIRECTIVE") source.warn(pos[0], `${message}. It is ignored: remove it.`);
  }
  return { documents, comments };
}

/** Feeds the parser by hand, to see each comment and to stop before nesting fills the stack. */
function* tokens(source: SourceText, comments: Comment[]): Generator<CST.Token> {
  const parser = new Parser();
  let previous = "";
  for (const lexeme of new Lexer().lex(source.text)) {
    const start = parser.offset;
    if (lexeme[0] === "#" && previous !== CST.SCALAR)
      comments.push({ text: lexeme.slice(1), start, end: start + lexeme.length });
    previous = lexeme;
    yield* parser.next(lexeme);
    // Beside the collections, the stack holds the document and at most one scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw source.tooDeep(start);
  }
  yield* parser.end();
}
