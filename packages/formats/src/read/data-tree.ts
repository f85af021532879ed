/**
 * A parsed file of any format, with what plain values lose: offsets, comments,
 * the spelling of numbers and the true order of keys. A YAML alias is the same
 * node as its anchor.
 */
export interface DataTree<Node = DataNode> {
  root: Member<Node>;
  comments: Comment[];
  /** Whether the root is an array only because the file has several YAML documents. */
  multi?: boolean;
  /** The offset of each `---` in YAML. */
  markers?: number[];
  /** Whether a YAML file has no document at all. Its root is then null. */
  empty?: boolean;
}

export interface Comment {
  /** Without the comment's own marks. */
  text: string;
  start: number;
  end: number;
}

/** A key with its value, an item of an array, or the root. */
export interface Member<Node = DataNode> {
  key?: string;
  /** A YAML key that is no string to some reader: `200`, `true`, `on`. */
  keyNode?: ScalarNode;
  value: Node;
  start: number;
  /** Past any tag and anchor. A TOML table that has a header or a dotted key has none. */
  valueStart?: number;
  /** Unknown where nothing closes the value, as in a YAML block or a TOML table. */
  end?: number;
  /** A YAML merge key: `value` is an object that lends its entries. */
  merges?: boolean;
  /** Named only on the way to another key, as `a` is in TOML's `a.b = 1`. */
  implied?: boolean;
}

export type DataNode = ScalarNode | ArrayNode | ObjectNode;

interface YamlProperties {
  anchor?: string;
  /** A tag that plain data cannot stand for, as it is written: `!Ref`, `!!binary`, `!<uri>`. */
  tag?: string;
}

export interface ScalarNode extends YamlProperties {
  kind: "scalar";
  /** Under a `tag`, always the text. */
  value: string | number | bigint | boolean | null;
  /** A float's own digits, in JSON's syntax. */
  digits?: string;
  /** An integer's own base, in JavaScript's syntax. */
  radixLiteral?: string;
  isDateTime?: boolean;
  /** The text of a YAML scalar that keeps its meaning only if it is written so, without quotes. */
  spelling?: string;
}

/** What is known of an array or an object where it opens. */
export interface Opening extends YamlProperties {
  kind: "array" | "object";
}

export interface ArrayNode extends Opening {
  kind: "array";
  members: Member[];
}

export interface ObjectNode extends Opening {
  kind: "object";
  /** As written, repeated keys and merge keys included. */
  members: Member[];
  /** The member that gives each key its value, in the order of the keys. */
  entries: Map<string, Member>;
}
