import type { Parents, Root } from "mdast";
import type { VFile } from "vfile";
import { HEADINGS } from "../html-tags.ts";
import { addImpliedParents } from "./implied-parents.ts";
import { separateLinks } from "./links.ts";
import { fitParagraphs } from "./paragraphs.ts";
import { renderAs, tagOf } from "./rendered-tag.ts";

const RUBY_TEXT = /^(?:rp|rt)$/;
const ENDED_BY_RUBY_TEXT = /^(?:dd|dt|li|p|rp|rt)$/;

/** Gives a neutral tag to each child at which a browser would end its parent. */
function renameClashes(node: Parents): void {
  const parent = tagOf(node);
  for (const child of node.children) {
    const tag = tagOf(child);
    if (HEADINGS.has(tag) && HEADINGS.has(parent)) renderAs(child, "div");
    if (RUBY_TEXT.test(tag) && ENDED_BY_RUBY_TEXT.test(parent)) renderAs(child, "span");
    if ("children" in child) renameClashes(child);
  }
}

/** A browser drops a line break that follows `<pre>`. */
function trimStartOfPre(node: Parents): void {
  for (const child of node.children) {
    if ("children" in child) trimStartOfPre(child);
  }
  if (tagOf(node) !== "pre") return;
  for (const child of node.children) {
    if (child.type !== "literalJsxText" && child.type !== "text") return;
    child.value = child.value.replace(/^[\r\n]+/, "");
    if (child.value !== "") return;
  }
}

/**
 * A browser rearranges HTML that nests wrongly, and React cannot hydrate the result. This changes
 * the tree, keeping all its text, to one that a browser parses back as it is.
 */
export function makeValid(tree: Root, file: VFile): void {
  separateLinks(tree, file);
  fitParagraphs(tree);
  addImpliedParents(tree);
  renameClashes(tree);
  trimStartOfPre(tree);
}
