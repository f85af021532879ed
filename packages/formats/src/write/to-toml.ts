/**
 * TOML, with keys in their order. smol-toml's writer would move every table
 * behind the plain keys, and has no way to write `1.0` beside `1`.
 */
import {
  type Data,
  type Scalar,
  type Table,
  Verbatim,
  entriesOf,
  isCollection,
  isTable,
  nameOf,
  valuesOf,
} from "../data.ts";
import { digitsOf } from "./digits.ts";
import { holdsAt } from "./layout.ts";
import type { Lines, Note } from "./notes.ts";
import { NEEDS_ESCAPE, quote } from "./quote.ts";
import { Writer } from "./writer.ts";

export class TomlWriter extends Writer {
  /** The notes of tables that get no line of their own, which go with the next header. */
  #waiting: Lines = [];
  #hasData = false;

  document(data: Data): void {
    this.#table(data as Table, "");
  }

  protected inlineScalar(data: Scalar): string {
    if (typeof data === "string") {
      const isLiteral = this.layout.quotes === "single" && !/['\n\t]/.test(data);
      return isLiteral && !NEEDS_ESCAPE.test(data) ? `'${data}'` : quote(data);
    }
    if (typeof data === "number") return numberText(data);
    // TOML 1.0 wants the seconds.
    if (data instanceof Verbatim) return data.text.replace(/(?<=^|[T ])\d\d:\d\d(?!:)/i, "$&:00");
    return String(data);
  }

  protected inlineKey(key: Scalar): string {
    return `${keyText(key)} = `;
  }

  /** A header would capture the plain keys after it, so only the tables that come last get one. */
  #table(table: Table, prefix: string): void {
    const { page, keys } = this;
    const notes = page.notesOf(table);
    const entries = entriesOf(table);
    const firstSection = entries.findLastIndex((entry) => !this.#isSection(entry)) + 1;
    entries.forEach(([key, data], index) => {
      const note = notes?.members.get(nameOf(key));
      keys.push(nameOf(key));
      if (index < firstSection) this.#pair(keyText(key), data, note);
      else this.#sections(prefix + keyText(key), data, note);
      keys.pop();
    });
    page.addLines(notes?.end, "");
  }

  #isSection([key, data]: [Scalar, Data]): boolean {
    if (!isTable(data) && !(Array.isArray(data) && data.length > 0 && data.every(isTable)))
      return false;
    this.keys.push(nameOf(key));
    const isPair = this.#isDotted(data) || this.#isInlineTable(data);
    this.keys.pop();
    return !isPair;
  }

  #isDotted(data: Data): boolean {
    return isTable(data) && holdsAt(this.layout.dottedKeys, this.keys);
  }

  /** Braces have no room for comments, except inside an array. */
  #isInlineTable(data: Data): boolean {
    if (!this.wantsInlineTable() || this.#isDotted(data)) return false;
    return Array.isArray(data) || !this.page.notesOf(data as Table);
  }

  #sections(name: string, data: Data, note: Note | undefined): void {
    const { page } = this;
    this.#wait(note);
    if (Array.isArray(data)) {
      const notes = page.notesOf(data);
      data.forEach((item, index) => {
        this.#wait(notes?.members.get(String(index)));
        this.#header(`[[${name}]]`);
        this.#table(item as Table, `${name}.`);
      });
      return page.addLines(notes?.end, "");
    }
    const entries = entriesOf(data as Table);
    const isImplied = entries.length > 0 && entries.every((entry) => this.#isSection(entry));
    if (!isImplied || note?.beside !== undefined) this.#header(`[${name}]`);
    this.#table(data as Table, `${name}.`);
  }

  #wait(note: Note | undefined): void {
    if (!note) return;
    this.#waiting = [...this.#waiting, ...note.above];
    this.page.commentBeside(note.beside);
  }

  #header(text: string): void {
    if (this.#hasData) this.page.space(this.#waiting);
    this.page.addLines(this.#waiting, "");
    this.page.endLine(text);
    this.#waiting = [];
    this.#hasData = true;
  }

  #pair(key: string, data: Data, note: Note | undefined): void {
    const { page } = this;
    this.#hasData = true;
    page.addLines(note?.above, "");
    page.commentBeside(note?.beside);
    if (Array.isArray(data)) {
      this.#array(`${key} = `, data);
    } else if (isTable(data) && valuesOf(data).length > 0) {
      if (!this.#isInlineTable(data)) return this.#dotted(key, data);
      this.#inlineTable(`${key} = `, data);
    } else if (typeof data === "string" && data.includes("\n") && !NEEDS_ESCAPE.test(data)) {
      page.add(`${key} = """\n${data.replace(/\\|"(?="|$)/g, "\\$&")}"""`);
    } else {
      this.#liftComments(data, "");
      page.add(`${key} = `);
      this.inline(data);
    }
    page.endLine();
  }

  #dotted(prefix: string, table: Table): void {
    const notes = this.page.notesOf(table);
    for (const [key, item] of entriesOf(table)) {
      this.keys.push(nameOf(key));
      this.#pair(`${prefix}.${keyText(key)}`, item, notes?.members.get(nameOf(key)));
      this.keys.pop();
    }
    this.page.addLines(notes?.end, "");
  }

  #inlineTable(head: string, table: Table): void {
    const entries = entriesOf(table);
    for (const [, item] of entries) if (!Array.isArray(item)) this.#liftComments(item, "");
    let line = `${head}{ `;
    entries.forEach(([key, item], index) => {
      line += (index > 0 ? ", " : "") + this.inlineKey(key);
      this.keys.push(nameOf(key));
      if (Array.isArray(item) && !this.#staysInline(item, line.length)) {
        this.#arrayInLines(line, item);
        line = "";
      } else this.inline(item, (text) => (line += text));
      this.keys.pop();
    });
    this.page.add(`${line} }`);
  }

  #array(head: string, items: Data[]): void {
    if (!this.#staysInline(items, head.length)) return this.#arrayInLines(head, items);
    this.page.add(head);
    this.inline(items);
  }

  #staysInline(items: Data[], used: number): boolean {
    const { inlineLists = true } = this.layout;
    const isWanted =
      inlineLists === true
        ? this.fitsWidth(items, used)
        : items.length === 0 || holdsAt(inlineLists, this.keys);
    return isWanted && this.fitsOneLine(items);
  }

  #arrayInLines(head: string, items: Data[]): void {
    const { page, step } = this;
    const notes = page.notesOf(items);
    page.endLine(`${head}[`);
    items.forEach((item, index) => {
      const note = notes?.members.get(String(index));
      page.addLines(note?.above, step);
      this.#liftComments(item, step);
      page.commentBeside(note?.beside);
      page.add(step);
      this.inline(item);
      page.endLine(",");
    });
    page.addLines(notes?.end, step);
    page.add("]");
  }

  /** Writes the comments inside a value above it, where the value has to be on one line. */
  #liftComments(data: Data, indent: string): void {
    if (!isCollection(data)) return;
    const notes = this.page.notesOf(data);
    const add = (lines: (string | null | undefined)[]): void =>
      this.page.addLines(
        lines.filter((line) => typeof line === "string"),
        indent,
      );
    for (const [key, item] of Array.isArray(data) ? data.entries() : entriesOf(data)) {
      const note = notes?.members.get(nameOf(key));
      if (note) add([...note.above, note.beside]);
      this.#liftComments(item, indent);
    }
    if (notes) add([...notes.end]);
  }
}

function keyText(key: Scalar): string {
  const name = nameOf(key);
  return /^[\w-]+$/.test(name) ? name : quote(name);
}

function numberText(number: number): string {
  // An integer has 64 bits; a larger number can only be a float.
  const digits = Math.abs(number) < 2 ** 63 ? digitsOf(number) : number.toExponential();
  return digits.replace("Infinity", "inf").replace("NaN", "nan");
}
