import type { DataNode, Member, ObjectNode } from "@tagwise/formats/tree";
import type { Notes } from "./attach-comments.ts";
import { labelFor, singular } from "./names.ts";
import type { Outline } from "./outline.ts";
import { type Part, Shapes } from "./shapes.ts";
import { withChildComments, withLineComments } from "./write-comments.ts";
import {
  attributeString,
  childString,
  helperFor,
  propertyName,
  scalarExpression,
} from "./write-scalar.ts";

/** Writes values as JSX, leaving the layout to Prettier. */
export class ValueWriter {
  /** What the code so far needs from `tagwise/json`. */
  readonly imports: Set<string> = new Set();
  readonly #constants: Outline["constants"];
  readonly #notes: Map<Member, Notes>;
  readonly #shapes: Shapes;

  constructor(outline: Outline, notes: Map<Member, Notes>) {
    this.#constants = outline.constants;
    this.#notes = notes;
    this.#shapes = new Shapes(outline);
  }

  /** A value in full. `label` names its tag, which is not in the data. */
  definition(node: DataNode, label: string | undefined): string {
    if (node.kind === "scalar") {
      const helper = helperFor(node);
      if (helper) this.imports.add(helper);
      return scalarExpression(node);
    }
    if (node.kind === "array")
      return this.#shapes.isList(node) ? this.#list(node, label) : this.#array(node, label);
    const parts = this.#shapes.partsOf(node);
    const hasOnlyProperties = parts.length === 1 && parts[0].form === "properties";
    if (hasOnlyProperties) return this.#object(parts[0].members, label);
    return this.#element(labelFor(label), parts);
  }

  /** A value inside JavaScript, where a flat object gains nothing by being an element. */
  #expression(node: DataNode, label: string | undefined): string {
    const name = this.#constants.get(node);
    if (name) return name;
    if (node.kind === "object" && this.#shapes.isFlat(node))
      return this.#object(this.#shapes.membersOf(node), label);
    return this.definition(node, label);
  }

  #element(tag: string, parts: Part[]): string {
    const [first] = parts;
    const attributes = first?.form === "attributes" ? first.members : [];
    const opening = `${tag}\n${this.#lines(attributes, (member) => this.#attribute(member))}`;
    const children = parts.slice(attributes.length > 0 ? 1 : 0).map(({ form, members }) => {
      if (form === "properties") return `{${this.#object(members, tag)}}\n`;
      return this.#children(members, ({ key, value }) => this.#child(key!, value));
    });
    return children.length === 0 ? `<${opening}/>` : `<${opening}>\n${children.join("")}</${tag}>`;
  }

  #attribute({ key, value, merges }: Member): string {
    if (merges) return `{...${this.#expression(value, key)}}`;
    const text = this.#plainString(value);
    return `${key}=${text === undefined ? `{${this.#expression(value, key)}}` : attributeString(text)}`;
  }

  #child(key: string, node: DataNode): string {
    if (node.kind === "object") return this.#element(key, this.#shapes.partsOf(node));
    if (node.kind === "array") return this.#list(node, key, ` name=${attributeString(key)}`);
    const text = this.#plainString(node);
    const content = text === undefined ? `{${this.#expression(node, key)}}` : childString(text);
    return `<${key}>${content}</${key}>`;
  }

  #list(node: DataNode, label: string | undefined, nameAttribute = ""): string {
    this.imports.add("List");
    const items = this.#children(this.#shapes.membersOf(node), ({ value }) => {
      if (value.kind !== "object" || this.#constants.has(value))
        return `{${this.#expression(value, undefined)}}`;
      const code = this.definition(value, singular(label) ?? kindOf(value));
      return code.startsWith("<") ? code : `{${code}}`;
    });
    return `<List${nameAttribute}>\n${items}</List>`;
  }

  #array(node: DataNode, label: string | undefined): string {
    const item = ({ value }: Member): string => `${this.#expression(value, singular(label))},`;
    return `[\n${this.#lines(this.#shapes.membersOf(node), item)}]`;
  }

  #object(members: Member[], label: string | undefined): string {
    const properties = this.#lines(members, ({ key, value, merges }) => {
      const code = this.#expression(
        value,
        value.kind === "object" ? (singular(label) ?? key) : key,
      );
      if (merges) return `...${code},`;
      return key === this.#constants.get(value) ? `${key},` : `${propertyName(key!)}: ${code},`;
    });
    // A break after the brace tells Prettier to give each property a line.
    const isSmall = members.length <= 2 && !this.#notes.has(members[0]);
    return `{${isSmall ? "" : "\n"}${properties}}`;
  }

  #lines(members: Member[], write: (member: Member) => string): string {
    return members
      .map((member) => {
        const notes = this.#notes.get(member);
        const code = write(member);
        return notes ? withLineComments(code, notes, !code.includes("\n")) : `${code}\n`;
      })
      .join("");
  }

  #children(members: Member[], write: (member: Member) => string): string {
    return members
      .map((member) => {
        const notes = this.#notes.get(member);
        return notes ? withChildComments(write(member), notes) : `${write(member)}\n`;
      })
      .join("");
  }

  #plainString(node: DataNode): string | undefined {
    if (node.kind !== "scalar" || node.isDateTime || this.#constants.has(node)) return undefined;
    return typeof node.value === "string" ? node.value : undefined;
  }
}

/** Kubernetes objects, among others, say what they are. */
export function kindOf(node: DataNode): string | undefined {
  const kind = (node as ObjectNode).entries?.get("kind")?.value;
  return kind?.kind === "scalar" && typeof kind.value === "string" ? kind.value : undefined;
}
