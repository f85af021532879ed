import { stringify } from "@tagwise/literal-jsx";
import type { Paragraph, Root } from "mdast";
import type { Handle, Options } from "mdast-util-to-markdown";
import type { LiteralJsxElement } from "./nodes.ts";
import { emptyElement } from "./placeholder.ts";

const literalJsxElement: Handle = (node: LiteralJsxElement, _parent, state, info) => {
  const selfClosed = stringify(emptyElement(node));
  if (node.children.length === 0) return selfClosed;
  const content = node.inline
    ? state.containerPhrasing(node as unknown as Paragraph, { ...info, before: ">", after: "<" })
    : `\n${state.containerFlow(node as unknown as Root, info)}\n`;
  return `${selfClosed.slice(0, -" />".length)}>${content}</${node.name}>`;
};

export const elementsToMarkdown: Options = {
  handlers: { literalJsxElement },
  unsafe: [{ character: "<", after: "[$_\\u0080-\\uffff]", inConstruct: "phrasing" }],
};
