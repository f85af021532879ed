import type { Properties } from "hast";
import type { Nodes } from "mdast";
import { PLACEHOLDER_PROPERTY } from "../placeholder.ts";

/** What remark-rehype reads from a node's `data`. */
interface HtmlData {
  hName?: string;
  hProperties?: Properties;
}

const MARKDOWN_TAGS: Record<string, string | undefined> = {
  blockquote: "blockquote",
  code: "pre",
  containerDirective: "div",
  heading: "h1",
  leafDirective: "div",
  link: "a",
  linkReference: "a",
  list: "ul",
  listItem: "li",
  paragraph: "p",
  table: "table",
  tableCell: "td",
  tableRow: "tr",
  thematicBreak: "hr",
};

const dataOf = (node: Nodes): HtmlData | undefined => node.data;

/** The HTML tag that a node becomes, as far as nesting cares: "" for text, emphasis and the like. */
export function tagOf(node: Nodes): string {
  return dataOf(node)?.hName ?? MARKDOWN_TAGS[node.type] ?? "";
}

/** Changes the HTML alone, so that the node is still written back as it was. */
export function renderAs(node: Nodes, hName: string, changes?: Properties): void {
  const data: HtmlData = (node.data ??= {});
  data.hName = hName;
  if (changes) data.hProperties = { ...data.hProperties, ...changes };
}

export function isComponent(node: Nodes): boolean {
  return dataOf(node)?.hProperties?.[PLACEHOLDER_PROPERTY] !== undefined;
}

/** Whether the node shows nothing at the place where it stands. */
export function isDefinition(node: Nodes): boolean {
  return node.type === "definition" || node.type === "footnoteDefinition";
}

/** Whether anything that is shown inside the node passes the test. */
export function holds(node: Nodes, test: (inner: Nodes) => boolean): boolean {
  if (!("children" in node) || isDefinition(node)) return false;
  return node.children.some((child) => test(child) || holds(child, test));
}
