import { excerpt } from "@tagwise/problems";
import { parse } from "smol-toml";
import type { Comment, DataNode, DataTree, Member, ObjectNode, ScalarNode } from "./data-tree.ts";
import { isDateTime } from "./is-date-time.ts";
import { floatNode, integerNode } from "./number-node.ts";
import { warnOfReordering } from "./object-node.ts";
import type { SourceText } from "./source-text.ts";

const BARE_KEY = /[^\s.=\]]+/y;
const BARE_VALUE = /(\d{4}-\d\d-\d\d (?=\d))?[^\s,\]}#]+/y;
const SPACE = /\s*/y;
const COMMENT = /#[^\n]*/y;
const WORDS = new Map<string, boolean | number>([
  ["true", true],
  ["false", false],
  ["inf", Infinity],
  ["nan", NaN],
]);

/** A table, with its depth in the whole file. */
interface Table {
  node: ObjectNode;
  depth: number;
}

interface Key {
  text: string;
  start: number;
}

/** Finds the parts of valid TOML. On invalid text it ends, but may throw or return anything. */
export class TomlOutliner {
  readonly #source: SourceText;
  readonly #text: string;
  readonly #comments: Comment[] = [];
  readonly #objects: ObjectNode[] = [];
  #at = 0;
  #count = 0;

  constructor(source: SourceText) {
    this.#source = source;
    this.#text = source.text;
  }

  file(): DataTree {
    const root = { node: this.#object(1), depth: 1 };
    for (let table = root; this.#peek() !== undefined;) {
      if (this.#peek() === "[") table = this.#header(root);
      else this.#keyValue(table);
    }
    for (const node of this.#objects) warnOfReordering(node, this.#source);
    return { root: { value: root.node, start: 0 }, comments: this.#comments };
  }

  #header(root: Table): Table {
    const start = this.#at;
    const brackets = this.#text[start + 1] === "[" ? 2 : 1;
    this.#at += brackets;
    const [parent, key] = this.#dottedKey(root);
    this.#peek();
    this.#at += brackets;

    const depth = parent.depth + brackets;
    let member = parent.node.entries.get(key.text);
    member ??= add(parent.node, {
      key: key.text,
      value: brackets === 1 ? this.#object(depth) : { kind: "array", members: [] },
      start: key.start,
      implied: true,
    });
    if (member.value.kind === "object") {
      Object.assign(member, { start: key.start, implied: false });
      return { node: member.value, depth };
    }
    const node = this.#object(depth);
    if (member.value.kind === "array") member.value.members.push({ value: node, start });
    return { node, depth };
  }

  #keyValue(table: Table): void {
    const [{ node, depth }, key] = this.#dottedKey(table);
    this.#at++;
    add(node, { key: key.text, value: this.#value(depth + 1), start: key.start, end: this.#at });
  }

  /** Reads `a.b.c`, and gives the table `a.b` and the key `c`. */
  #dottedKey(from: Table): [Table, Key] {
    for (let { node, depth } = from; ; this.#at++) {
      const isQuoted = /["']/.test(this.#peek()!);
      const start = this.#at;
      const text = isQuoted ? this.#string() : this.#take(BARE_KEY);
      if (this.#peek() !== ".")
        return [
          { node, depth },
          { text, start },
        ];
      depth++;
      let { value } =
        node.entries.get(text) ??
        add(node, { key: text, value: this.#object(depth), start, implied: true });
      if (value.kind === "array") {
        value = value.members.at(-1)!.value;
        depth++;
      }
      node = value as ObjectNode;
    }
  }

  #value(depth: number): DataNode {
    const first = this.#peek();
    this.#source.checkCount(++this.#count, this.#at);
    if (first === '"' || first === "'") return { kind: "scalar", value: this.#string() };
    if (first === "{") {
      const node = this.#object(depth);
      this.#untilClosed("}", () => this.#keyValue({ node, depth }));
      return node;
    }
    if (first !== "[") return this.#bareValue();
    this.#source.checkDepth(depth, this.#at);
    const members: Member[] = [];
    this.#untilClosed("]", () =>
      members.push({ start: this.#at, value: this.#value(depth + 1), end: this.#at }),
    );
    return { kind: "array", members };
  }

  #untilClosed(bracket: string, readMember: () => void): void {
    for (this.#at++; this.#peek() !== bracket;) {
      if (this.#peek() === ",") this.#at++;
      else readMember();
    }
    this.#at++;
  }

  #bareValue(): ScalarNode {
    const start = this.#at;
    const text = this.#take(BARE_VALUE).replaceAll("_", "");
    const word = WORDS.get(text.replace(/^[-+]/, ""));
    if (word !== undefined) return { kind: "scalar", value: text[0] === "-" ? -word : word };
    if (/^(0[xob][\da-f]+|[-+]?\d+)$/i.test(text)) return integerNode(text);
    if (/^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return floatNode(text);
    if (!isDateTime(text)) {
      if (!/^\d{4}-\d\d-\d\d(?![^T ])/i.test(text)) throw new SyntaxError(`${text} is no value.`);
      // smol-toml lets 30 February through.
      const message = `${excerpt(text)} is no real date or time. Correct it, or put it in quotes.`;
      throw this.#source.errorAt(start, message);
    }
    return { kind: "scalar", value: text, isDateTime: true };
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    const quote = text[start];
    const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    let end = start + fence.length;
    while (end < text.length && !text.startsWith(fence, end))
      end += quote === '"' && text[end] === "\\" ? 2 : 1;
    end += fence.length;
    // A multi-line string may end in quotes of its own.
    while (fence !== quote && text[end] === quote) end++;
    this.#at = end;
    const written = text.slice(start, end);
    if (fence === quote && !written.includes("\\")) return written.slice(1, -1);
    return parse(`text = ${written}`).text as string;
  }

  #object(depth: number): ObjectNode {
    this.#source.checkDepth(depth, this.#at);
    const node: ObjectNode = { kind: "object", members: [], entries: new Map() };
    this.#objects.push(node);
    return node;
  }

  /** Skips space and comments, and gives the next character. */
  #peek(): string | undefined {
    for (this.#take(SPACE); this.#text[this.#at] === "#"; this.#take(SPACE)) {
      const start = this.#at;
      this.#comments.push({ text: this.#take(COMMENT).slice(1), start, end: this.#at });
    }
    return this.#text[this.#at];
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const [text] = pattern.exec(this.#text)!;
    this.#at += text.length;
    return text;
  }
}

function add(table: ObjectNode, member: Member): Member {
  table.members.push(member);
  table.entries.set(member.key!, member);
  return member;
}
