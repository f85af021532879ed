import type { LiteralValue } from "@tagwise/literal-jsx";
import type { Literal, Parent } from "mdast";

/** An element in the Markdown tree. Its children are Markdown. */
export interface LiteralJsxElement extends Parent {
  type: "literalJsxElement";
  name: string;
  /** What is left of the attributes after the safe list. */
  attributes: Record<string, LiteralValue>;
  /** Whether it stands within a line of text, rather than among blocks. */
  inline: boolean;
  /** Set on one that HTML calls for and the page does not write, such as a `tbody`. */
  implied?: true;
}

/** Text that is shown exactly, as in a `<pre>`. A `text` node would lose its indentation. */
export interface LiteralJsxText extends Literal {
  type: "literalJsxText";
}

declare module "mdast" {
  interface BlockContentMap {
    literalJsxElement: LiteralJsxElement;
  }
  interface PhrasingContentMap {
    literalJsxElement: LiteralJsxElement;
    literalJsxText: LiteralJsxText;
  }
  interface RootContentMap {
    literalJsxElement: LiteralJsxElement;
    literalJsxText: LiteralJsxText;
  }
}
