import type { Place } from "@tagwise/problems";
import {
  type Position,
  type Range,
  TextDocument,
  type TextEdit,
} from "vscode-languageserver-textdocument";
import type { Edit, Span } from "./nodes.ts";
import { type Tree, isCode, parse } from "./parse.ts";

/** One state of a file's text, with `\n` line ends, as a build reads it. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #lines: TextDocument;
  #parsed?: { tree?: Tree };
  #lineStarts?: number[];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.#lines = TextDocument.create(file, "", 0, text);
  }

  /** Undefined unless it is code, and free of syntax errors. */
  get tree(): Tree | undefined {
    this.#parsed ??= { tree: isCode(this.file) ? parse(this.text, this.file) : undefined };
    return this.#parsed.tree?.errors?.length ? undefined : this.#parsed.tree;
  }

  offsetAt(position: Position): number {
    return this.#lines.offsetAt(position);
  }

  offsetOf({ line, column }: Place): number {
    // JavaScript has two line ends that editors do not count.
    const lineEnds = isCode(this.file) ? /[\n\u2028\u2029]/g : /\n/g;
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(lineEnds), ({ index }) => index + 1)];
    return Math.min((this.#lineStarts[line - 1] ?? Infinity) + column - 1, this.text.length);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#lines.positionAt(start), end: this.#lines.positionAt(end) };
  }

  textEditOf(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text };
  }
}
