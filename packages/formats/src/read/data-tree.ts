/**
 * A parsed file of any format, with what plain values lose: offsets, comments,
 * the spelling of numbers and the true order of keys. A YAML alias is the same
 * node as its anchor.
 */
export interface DataTree {
  root: Member;
  comments: Comment[];
  /** Whether the root is an array only because the file has several YAML documents. */
  multi?: boolean;
}

export interface Comment {
  /** Without the comment's own marks. */
  text: string;
  start: number;
  end: number;
}

/** A key with its value, an item of an array, or the root. */
export interface Member {
  key?: string;
  value: DataNode;
  start: number;
  /** Unknown where nothing closes the value, as in a YAML block or a TOML table. */
  end?: number;
  /** A YAML merge key: `value` is an object that lends its entries. */
  merges?: boolean;
  /** Named only on the way to another key, as `a` is in TOML's `a.b = 1`. */
  implied?: boolean;
}

export type DataNode = ScalarNode | ArrayNode | ObjectNode;

export interface ScalarNode {
  kind: "scalar";
  value: string | number | bigint | boolean | null;
  /** A float's own digits, in JSON's syntax. */
  digits?: string;
  /** An integer's own base, in JavaScript's syntax. */
  radixLiteral?: string;
  isDateTime?: boolean;
  anchor?: string;
}

export interface ArrayNode {
  kind: "array";
  members: Member[];
  anchor?: string;
}

export interface ObjectNode {
  kind: "object";
  /** As written, repeated keys and merge keys included. */
  members: Member[];
  /** The member that gives each key its value, in the order of the keys. */
  entries: Map<string, Member>;
  anchor?: string;
}
