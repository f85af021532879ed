import type { DataNode, Member, ObjectNode } from "@tagwise/formats/tree";
import { isAttributeName, isTagName, survivesAsProp } from "./names.ts";
import type { Outline } from "./outline.ts";

/** A part of an element's content. Order is kept, so what follows a tag cannot be an attribute. */
export interface Part {
  form: "attributes" | "tags" | "texts" | "properties";
  members: Member[];
}

/** Children become a call's arguments, of which engines take only so many. */
const MAX_CHILDREN = 10_000;

/** Chooses among the ways in which JSX can say the same thing. */
export class Shapes {
  readonly #outline: Outline;

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  membersOf(node: DataNode): Member[] {
    return this.#outline.members.get(node) ?? [];
  }

  /** Whether an array reads best as a `<List>`, and holds nothing that one would drop or flatten. */
  isList(node: DataNode): boolean {
    if (node.kind !== "array" || node.members.length > MAX_CHILDREN) return false;
    const others = node.members.filter(({ value }) => value.kind !== "object");
    // `["error", { options }]` is a pair, not a list.
    const needed = others.length === 0 ? 1 : 2;
    return node.members.length - others.length >= needed && others.every(isText);
  }

  /** Whether an object has nothing in it that would be a tag. */
  isFlat(node: DataNode): boolean {
    return this.membersOf(node).every(({ value }) => this.#isSimple(value));
  }

  partsOf(node: ObjectNode): Part[] {
    const members = this.membersOf(node);
    if (members.length > MAX_CHILDREN) return [{ form: "properties", members }];
    const count = this.#countAttributes(members);
    const parts: Part[] =
      count > 0 ? [{ form: "attributes", members: members.slice(0, count) }] : [];
    for (const member of members.slice(count)) {
      const form = this.#isTag(member) ? "tags" : "properties";
      if (parts.at(-1)?.form === form) parts.at(-1)!.members.push(member);
      else parts.push({ form, members: [member] });
    }
    for (const part of parts)
      if (part.form === "properties" && part.members.every(this.#isTextTag)) part.form = "texts";
    return parts;
  }

  #countAttributes(members: Member[]): number {
    const count = members.findIndex((member) => !this.#isAttribute(member));
    if (count === -1) return members.length;
    // A table of labels or packages stays in one piece, though some of its keys need quotes.
    return this.#isSimple(members[count].value) ? 0 : count;
  }

  #isAttribute({ key, value, merges }: Member): boolean {
    if (merges) return [...(value as ObjectNode).entries.keys()].every(survivesAsProp);
    return isAttributeName(key!) && this.#isSimple(value);
  }

  #isTag({ key, value }: Member): boolean {
    if (this.#outline.constants.has(value)) return false;
    return value.kind === "object" ? isTagName(key!) : this.isList(value);
  }

  readonly #isTextTag = (member: Member): boolean => isText(member) && isTagName(member.key!);

  /** A scalar, a constant's name, or an array literal with no tag in it. */
  #isSimple(node: DataNode): boolean {
    if (node.kind === "scalar" || this.#outline.constants.has(node)) return true;
    if (node.kind === "object" || this.isList(node)) return false;
    return node.members.every(({ value }) =>
      value.kind === "object" && !this.#outline.constants.has(value)
        ? this.isFlat(value)
        : this.#isSimple(value),
    );
  }
}

/** Whether a value is safe as a child. Booleans and null are skipped there, and blanks may be. */
function isText({ value: node }: Member): boolean {
  if (node.kind !== "scalar") return false;
  const { value } = node;
  return typeof value === "string"
    ? value.trim() !== ""
    : value !== null && typeof value !== "boolean";
}
