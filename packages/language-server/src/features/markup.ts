/** Writes text for an editor to show. What comes from the user's files stays text. */
import type { MarkupContent } from "vscode-languageserver";

export interface Markup {
  code(text: string): string;
  block(text: string, language: string): string;
  /** A schema's description. */
  prose(text: string): string;
  link(label: string, uri: string): string;
  content(paragraphs: string[]): MarkupContent;
}

/** A run of backticks that nothing in `text` can end. */
function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}

export const MARKDOWN: Markup = {
  code(text) {
    const [fence, gap] = [fenceFor(text, 1), text.includes("`") ? " " : ""];
    return fence + gap + text + gap + fence;
  },
  block: (text, language) => `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`,
  // Descriptions are mostly Markdown, but `<name>` is no HTML, and no image should be fetched.
  prose: (text) =>
    text.replace(/(`+)[^]*?\1|<|!(?=\[)/g, (part, code) => (code ? part : `\\${part}`)),
  link: (label, uri) => `[${MARKDOWN.code(label)}](<${uri}>)`,
  content: (paragraphs) => ({ kind: "markdown", value: paragraphs.join("\n\n") }),
};

export const PLAIN_TEXT: Markup = {
  code: (text) => text,
  block: (text) => text,
  prose: (text) => text,
  link: (label) => label,
  content: (paragraphs) => ({ kind: "plaintext", value: paragraphs.join("\n\n") }),
};
