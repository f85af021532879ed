import type { Comment, DataNode, DataTree, Member, SourceText } from "@tagwise/formats/tree";

/** Lines of comment text, with `null` for a blank line. */
export type Lines = (string | null)[];

/** The comments and blank lines around a member. */
export interface Notes {
  above: Lines;
  beside?: string;
  below: Lines;
}

export interface AttachedComments {
  header: Lines;
  notes: Map<Member, Notes>;
  footer: Lines;
}

const LINE_BREAK = /[\n\u2028\u2029]/;
/** Lines that speak to an editor, or about the whole file. */
const MODELINE = /^\s*(yaml-language-server:|:schema|!|-\*-|vim?:|SPDX-|Copyright)/;

/** Gives each comment to a member that will be written, so that none is lost. */
export function attachComments(
  { root, comments }: DataTree,
  written: Map<DataNode, Member[]>,
  source: SourceText,
): AttachedComments {
  const layout = new Layout(root, written, source);
  const attached: AttachedComments = { header: [], notes: new Map(), footer: [] };
  const notesOf = (member: Member): Notes => {
    if (!attached.notes.has(member)) attached.notes.set(member, { above: [], below: [] });
    return attached.notes.get(member)!;
  };
  const append = (lines: Lines, { text, start }: Comment): void => {
    if (layout.followsBlankLine(start)) lines.push(null);
    for (const line of text.split(LINE_BREAK)) lines.push(line.trimEnd());
  };

  const headerLength = layout.headerLength(comments);
  for (const comment of comments.slice(0, headerLength)) append(attached.header, comment);
  for (const comment of comments.slice(headerLength)) {
    const [member, side] = layout.ownerOf(comment);
    if (!member) append(attached.footer, comment);
    else if (side === "below") append(notesOf(member).below, comment);
    else {
      const notes = notesOf(member);
      // Only the last of a member's comments can stay beside it.
      if (notes.beside !== undefined) notes.above.push(notes.beside);
      notes.beside = undefined;
      if (side === "above" || LINE_BREAK.test(comment.text)) append(notes.above, comment);
      else notes.beside = comment.text.trimEnd();
    }
  }
  for (const member of [...written.values()].flat()) {
    const above = layout.followsBlankLine(member.start) && notesOf(member).above;
    if (above && above.at(-1) !== null) above.push(null);
  }
  return attached;
}

/** Where the members lie in the file. */
class Layout {
  /** By their starts; of two that start together, the outer is first. */
  readonly #members: Member[];
  readonly #root: Member;
  readonly #source: SourceText;
  /** The member in whose value each member was typed. */
  readonly #parents = new Map<Member, Member>();

  constructor(root: Member, written: Map<DataNode, Member[]>, source: SourceText) {
    this.#root = root;
    this.#source = source;
    const seen = new Set<DataNode>();
    const visit = (parent: Member): void => {
      if (seen.has(parent.value)) return;
      seen.add(parent.value);
      for (const member of written.get(parent.value) ?? []) {
        if (!this.#parents.has(member)) this.#parents.set(member, parent);
        visit(member);
      }
    };
    visit(root);
    this.#members = [...this.#parents.keys()].filter(({ implied }) => !implied);
    this.#members.sort((a, b) => a.start - b.start);
  }

  followsBlankLine(offset: number): boolean {
    const { text } = this.#source;
    let at = offset - 1;
    // Past the `[a.` of TOML's `[a.b]`, to the start of its line.
    while (/[\w.["-]/.test(text[at] ?? "")) at--;
    for (let breaks = 0; /\s/.test(text[at] ?? ""); at--)
      if (text[at] === "\n" && ++breaks === 2) return true;
    return false;
  }

  /** How many of the first comments are about the file, not about its first member. */
  headerLength(comments: Comment[]): number {
    const first = this.#members[0]?.start ?? Infinity;
    const leading = comments.filter(({ start }) => start < first);
    const isApart = ({ text, end }: Comment, index: number): boolean => {
      const gap = this.#source.text.slice(end, leading[index + 1]?.start ?? first);
      return MODELINE.test(text) || /\n[ \t]*\n|^---/m.test(gap);
    };
    // Only JSON's brackets, or YAML's, give the root an end.
    const isOutside = ({ start }: Comment): boolean =>
      first === Infinity || (this.#root.end !== undefined && start < this.#root.start);
    return 1 + leading.findLastIndex((each, index) => isOutside(each) || isApart(each, index));
  }

  ownerOf({ start }: Comment): [Member | undefined, keyof Notes] {
    const index = this.#countBefore(start);
    const previous: Member | undefined = this.#members[index - 1];
    const next: Member | undefined = this.#members[index];
    const { line, column } = this.#source.placeAt(start);
    const isOnLine = (offset: number): boolean => this.#source.placeAt(offset).line === line;

    const chain: Member[] = [];
    for (let at = previous; at && at !== this.#root; at = this.#parents.get(at)!) chain.push(at);
    const ended = chain.findLast(({ end }) => end !== undefined && end <= start && isOnLine(end));
    if (ended) return [ended, "beside"];
    if (previous && (isOnLine(previous.start) || start < (previous.end ?? 0))) {
      const opens = next && this.#parents.get(next) === previous;
      if (isOnLine(previous.start) || !opens) return [previous, "beside"];
    }

    const nextColumn = next ? this.#columnOf(next) : 1;
    for (const member of chain) {
      const parent = this.#parents.get(member)!;
      if (next && this.#parents.get(next) === member) break;
      if (parent.end === undefined) {
        if (column > nextColumn && column >= this.#columnOf(member)) return [member, "below"];
      } else if (start < parent.end) {
        if (next && next.start < parent.end) break;
        return [member, "below"];
      }
    }
    return [next, "above"];
  }

  #columnOf({ start }: Member): number {
    return this.#source.placeAt(start).column;
  }

  #countBefore(offset: number): number {
    let low = 0;
    for (let high = this.#members.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#members[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
