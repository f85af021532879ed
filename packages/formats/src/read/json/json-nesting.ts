import type { Builder, Collection, ParseOptions, Parsed } from "../builders/builder.ts";
import type { Member, Opening, ScalarNode } from "../data-tree.ts";
import { floatNode, integerNode } from "../number-node.ts";
import { ObjectKeys } from "../object-keys.ts";
import type { SourceText } from "../source-text.ts";
import { Tally } from "../tally.ts";

/** An object or array whose closing bracket is yet to come. */
interface Open<Node> {
  collection: Collection<Node>;
  start: number;
  keys?: ObjectKeys;
  key?: { text: string; start: number };
}

/** Takes the parts of JSON or JSON5 in the order of the text, and nests them in a builder. */
export class JsonNesting<Node> {
  readonly #source: SourceText;
  readonly #builder: Builder<Node>;
  readonly #faithful: boolean | undefined;
  readonly #tally: Tally;
  readonly #stack: Open<Node>[] = [];
  #root: Member<Node> | undefined;

  constructor(source: SourceText, builder: Builder<Node>, options: ParseOptions) {
    this.#source = source;
    this.#builder = builder;
    this.#faithful = options.faithful;
    this.#tally = new Tally(source, options.checkCount);
  }

  open(kind: Opening["kind"], start: number): void {
    this.#tally.collection(start, this.#stack.length + 1);
    const keys =
      kind === "object" ? new ObjectKeys(this.#source, this.#tally, this.#faithful) : undefined;
    this.#stack.push({ collection: this.#builder.open({ kind }), start, keys });
  }

  close(end: number): void {
    const { collection, start } = this.#stack.pop()!;
    this.#add(collection.close(), start, end);
  }

  key(text: string, start: number): void {
    const parent = this.#stack.at(-1)!;
    parent.keys!.add(text, start);
    parent.key = { text, start };
  }

  scalar(scalar: ScalarNode, start: number, end: number): void {
    this.#tally.value(start);
    const value = this.#builder.scalar(scalar, this.#stack.at(-1)?.key?.start ?? start);
    this.#add(value, start, end);
  }

  number(start: number, end: number): void {
    const text = this.#source.text.slice(start, end);
    this.#tally.digits(start, text);
    this.scalar(numberNode(text), start, end);
  }

  comment(start: number, end: number): void {
    const { text } = this.#source;
    const isBlock = text[start + 1] === "*";
    this.#builder.comment?.({
      text: isBlock ? withoutStars(text.slice(start + 2, end - 2)) : text.slice(start + 2, end),
      start,
      end,
    });
  }

  finish(): Parsed<Node> {
    if (this.#root) return { root: this.#root };
    throw this.#source.errorAt(0, "The file holds no JSON value. For an empty one, write {}.");
  }

  #add(value: Node, valueStart: number, end: number): void {
    const parent = this.#stack.at(-1);
    const key = parent?.key;
    const member = { key: key?.text, value, start: key?.start ?? valueStart, valueStart, end };
    if (parent) parent.collection.add(member);
    else this.#root = member;
  }
}

function numberNode(text: string): ScalarNode {
  if (/^-0(x0+)?$/i.test(text)) return { kind: "scalar", value: -0 };
  if (/x/i.test(text)) return integerNode(text.replace("X", "x"));
  return /[.e]/i.test(text) ? floatNode(text) : integerNode(text);
}

function withoutStars(block: string): string {
  const lines = block.split("\n").map((line) => line.trim().replace(/^\*(\s|$)/, ""));
  return ` ${lines.join("\n ").trim()}`;
}
