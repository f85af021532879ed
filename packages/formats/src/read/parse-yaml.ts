import {
  type Document,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLSeq,
  isAlias,
  isMap,
  isScalar,
} from "yaml";
import { MAX_VALUES, excerpt } from "@tagwise/problems";
import { composeYaml } from "./compose-yaml.ts";
import type { DataNode, DataTree, Member, ScalarNode } from "./data-tree.ts";
import { objectNode } from "./object-node.ts";
import type { SourceText } from "./source-text.ts";
import { type YamlVersion, isTimestamp, plainScalar, taggedScalar } from "./yaml-scalar.ts";

export interface YamlOptions {
  /** Without it, a document's `%YAML` line decides, or else 1.2 with warnings. */
  version?: YamlVersion;
  /** A sentence that tells the user how to choose a version. */
  howToChoose: string;
}

const STANDARD_TAG = "tag:yaml.org,2002:";
/** A long string counts as several values, or aliases of one could fill any memory. */
const CHARACTERS_PER_VALUE = 16;
/** An alias costs nothing to follow, but a merge copies keys, so it has a lower limit. */
const MAX_MERGED_KEYS = 500_000;

/** Parses YAML. Several documents give an array. */
export function parseYaml(source: SourceText, options: YamlOptions): DataTree {
  source.checkLength("YAML");
  const { documents, comments } = composeYaml(source);
  const builder = new TreeBuilder(source, options);
  const roots = documents.map((document) => builder.document(document));
  if (roots.length === 1) return { root: roots[0], comments };
  warnOfEmptyDocuments(documents, source);
  const root = { value: builder.collection("array", roots, 0), start: roots[0].start };
  return { root, comments, multi: true };
}

/** kubectl skips them, so a stray `---` is common, and its author does not expect an item for it. */
function warnOfEmptyDocuments(documents: Document.Parsed[], source: SourceText): void {
  const empty = documents.filter(
    ({ contents }) =>
      !contents || (isScalar(contents) && !contents.tag && contents.range[0] === contents.range[1]),
  );
  if (empty.length === 0) return;
  const count = empty.length > 1 ? ` The file has ${empty.length} empty documents.` : "";
  source.warn(
    empty[0].range[0],
    `This document is empty, and is read as a null in the array of documents. ` +
      `If that is not meant, remove its "---".${count}`,
  );
}

class TreeBuilder {
  readonly #source: SourceText;
  readonly #options: YamlOptions;
  /** The size of each collection with its aliases written out, which they never are here. */
  readonly #extents = new Map<DataNode, { values: number; depth: number }>();
  /** An anchor has no `node` until its value ends. */
  readonly #anchors = new Map<string, { syntax: ParsedNode; node?: DataNode }>();
  #version: YamlVersion | undefined;
  #mergedKeys = 0;

  constructor(source: SourceText, options: YamlOptions) {
    this.#source = source;
    this.#options = options;
  }

  document({ contents, directives, range }: Document.Parsed): Member {
    const declared = directives.yaml.explicit ? directives.yaml.version : undefined;
    this.#version = this.#options.version ?? (declared as YamlVersion | undefined);
    this.#anchors.clear();
    return this.#member(contents, contents?.range[0] ?? range[0]);
  }

  collection(kind: "array" | "object", members: Member[], start: number): DataNode {
    const extent = { values: 1, depth: 1 };
    for (const { key = "", value, merges, start: at } of members) {
      const text = value.kind === "scalar" ? (value.digits ?? String(value.value)) : "";
      const { values, depth } = this.#extents.get(value) ?? { values: 1, depth: 0 };
      extent.values += values + Math.floor((key.length + text.length) / CHARACTERS_PER_VALUE);
      extent.depth = Math.max(extent.depth, merges ? depth : depth + 1);
      if (extent.values <= MAX_VALUES) continue;
      throw this.#source.errorAt(
        at,
        `With its aliases written out, the data is larger than the limit of ` +
          `${MAX_VALUES.toLocaleString("en")} values. Use fewer aliases of aliases.`,
      );
    }
    this.#source.checkDepth(extent.depth, start);
    const node = kind === "array" ? { kind, members } : objectNode(members, this.#source);
    this.#extents.set(node, extent);
    return node;
  }

  #member(syntax: ParsedNode | null, start: number, key?: string): Member {
    if (!syntax) return { key, value: { kind: "scalar", value: null }, start };
    const isBlock = syntax.srcToken?.type.startsWith("block-");
    return { key, value: this.#node(syntax), start, end: isBlock ? undefined : syntax.range[1] };
  }

  #node(syntax: ParsedNode): DataNode {
    if (isAlias(syntax)) {
      const { node } = this.#anchorOf(syntax.source, syntax.range[0]);
      if (node) return node;
      const message = `The alias *${syntax.source} is inside its own anchor, so the data never ends. Remove it.`;
      throw this.#source.errorAt(syntax.range[0], message);
    }
    const anchor: { syntax: ParsedNode; node?: DataNode } = { syntax };
    if (syntax.anchor) this.#anchors.set(syntax.anchor, anchor);
    const [start] = syntax.range;
    if (isScalar(syntax)) anchor.node = this.#scalar(syntax);
    else if (isMap(syntax)) {
      this.#typeOf(syntax, ["map"]);
      const members = syntax.items.flatMap((pair) => this.#pair(pair));
      anchor.node = this.collection("object", members, start);
    } else {
      this.#typeOf(syntax, ["seq"]);
      anchor.node = this.collection("array", this.#items(syntax), start);
    }
    anchor.node.anchor = syntax.anchor;
    return anchor.node;
  }

  #anchorOf(name: string, start: number): { syntax: ParsedNode; node?: DataNode } {
    const anchor = this.#anchors.get(name);
    if (anchor) return anchor;
    throw this.#source.errorAt(
      start,
      `The alias *${name} has no anchor &${name} before it in its document. ` +
        `Add one or, if this is meant as text, put it in quotes.`,
    );
  }

  #items({ items, srcToken }: YAMLSeq.Parsed): Member[] {
    const tokens = srcToken?.type === "block-seq" ? srcToken.items : [];
    const dashes = tokens.flatMap(({ start }) => start.filter((t) => t.type === "seq-item-ind"));
    return (items as ParsedNode[]).map((item, index) =>
      this.#member(item, dashes[index]?.offset ?? item.range[0]),
    );
  }

  #pair({ key, value }: Pair<ParsedNode, ParsedNode | null>): Member[] {
    const [start] = key.range;
    const isMerge = isScalar(key) && key.source === "<<" && key.type === "PLAIN" && !key.tag;
    if (!isMerge && key.tag !== `${STANDARD_TAG}merge`)
      return [this.#member(value, start, this.#key(key))];

    const merged = this.#member(value, start);
    const lenders = merged.value.kind === "array" ? merged.value.members : [merged];
    for (const { value: lender } of lenders) {
      if (lender.kind !== "object") {
        const message = `The merge key << takes a mapping or a list of them. For an ordinary key, write "<<".`;
        throw this.#source.errorAt(start, message);
      }
      this.#mergedKeys += lender.entries.size + 1;
      if (this.#mergedKeys > MAX_MERGED_KEYS) {
        const limit = MAX_MERGED_KEYS.toLocaleString("en");
        const message = `The file's merges copy more than the limit of ${limit} keys. Split the file.`;
        throw this.#source.errorAt(start, message);
      }
    }
    return lenders.map((lender) => ({ ...merged, value: lender.value, merges: true }));
  }

  #key(written: ParsedNode): string {
    const [start] = written.range;
    const syntax = isAlias(written) ? this.#anchorOf(written.source, start).syntax : written;
    if (!isScalar(syntax)) {
      throw this.#source.errorAt(
        start,
        `A key must be text, not a mapping or a list. If this is a {{ template }}, put it in quotes.`,
      );
    }
    if (written.anchor) this.#node(written);
    const text = syntax.source;
    const type = this.#typeOf(syntax, ["str", "int", "float", "bool", "null"]);
    if (type ? type === "str" : syntax.type !== "PLAIN") return text;

    const versions = (this.#version ? [this.#version] : ["1.1", "1.2"]) as YamlVersion[];
    const others = versions.filter((version) => meaningOf(text, version) !== "a string");
    if (type || others.length > 0) {
      const reader = others.length === 1 ? `YAML ${others[0]}` : "YAML";
      this.#source.warn(
        start,
        `The key ${excerpt(text)} is read as a string, though to ${reader} it is ` +
          `${type ? `a !!${type}` : meaningOf(text, others[0])}. If a string is meant, put it in quotes.`,
      );
    }
    return text;
  }

  #scalar(syntax: Scalar.Parsed): ScalarNode {
    const { source: text, range } = syntax;
    const type = this.#typeOf(syntax, ["str", "int", "float", "bool", "null"]);
    if (type ? type === "str" : syntax.type !== "PLAIN") return { kind: "scalar", value: text };

    const read = (version: YamlVersion): ScalarNode | undefined =>
      type ? taggedScalar(text, type, version) : plainScalar(text, version);
    const node = read(this.#version ?? "1.2");
    if (!node)
      throw this.#source.errorAt(range[0], `${excerpt(text)} is no !!${type}. Remove the tag.`);
    if (this.#version !== "1.2" && isTimestamp(text)) {
      this.#source.warn(
        range[0],
        `${excerpt(text)} is read as a string, though to YAML 1.1 it is a date. ` +
          `If a string is meant, put it in quotes.`,
      );
    } else if (!this.#version && !Object.is(node.value, read("1.1")!.value)) {
      this.#source.warn(
        range[0],
        `${excerpt(text)} is read as ${describe(node)}, as in YAML 1.2, but to YAML 1.1 it is ` +
          `${describe(read("1.1")!)}. Quote it or spell it another way. ${this.#options.howToChoose}`,
      );
    }
    return node;
  }

  /** The type that a node's tag names, which must be among `known`. */
  #typeOf({ tag, range }: ParsedNode, known: string[]): string | undefined {
    if (!tag) return undefined;
    const type = tag === "!" ? known[0] : known.find((name) => tag === STANDARD_TAG + name);
    if (type) return type;
    const name = tag.replace(STANDARD_TAG, "!!");
    const offset = this.#source.text.lastIndexOf(name, range[0]);
    throw this.#source.errorAt(
      offset === -1 ? range[0] : offset,
      `The tag ${name} cannot be kept: plain data has no tags. Write the value without it, ` +
        `as CloudFormation allows "Ref: x" for "!Ref x". If this is meant as text, put it in quotes.`,
    );
  }
}

function meaningOf(text: string, version: YamlVersion): string {
  return version === "1.1" && isTimestamp(text) ? "a date" : describe(plainScalar(text, version));
}

function describe({ value }: ScalarNode): string {
  if (typeof value === "string") return "a string";
  if (value === null) return "null";
  return `the ${typeof value === "boolean" ? "boolean" : "number"} ${value}`;
}
