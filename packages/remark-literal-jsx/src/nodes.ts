import type { LiteralValue } from "@tagwise/literal-jsx";
import type { Parent } from "mdast";

/** An element in the Markdown tree. Its children are Markdown. */
export interface LiteralJsxElement extends Parent {
  type: "literalJsxElement";
  name: string;
  /** What is left of the attributes after the safe list. */
  attributes: Record<string, LiteralValue>;
  /** Whether it stands within a line of text, rather than among blocks. */
  inline: boolean;
}

declare module "mdast" {
  interface BlockContentMap {
    literalJsxElement: LiteralJsxElement;
  }
  interface PhrasingContentMap {
    literalJsxElement: LiteralJsxElement;
  }
  interface RootContentMap {
    literalJsxElement: LiteralJsxElement;
  }
}
