import type { Nodes, Parent, Parents, RootContent } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../messages.ts";
import { holds, isDefinition, renderAs, tagOf } from "./rendered-tag.ts";

const isLink = (node: Nodes): boolean => tagOf(node) === "a";

/** An `<a id="…">` that only marks a place. */
function isAnchor(node: Nodes): boolean {
  return node.type === "literalJsxElement" && node.attributes.href === undefined;
}

/** An address that GFM made a link of, as it does with the text of `<a href="…">www.a.com</a>`. */
function isAutolink(node: Nodes): boolean {
  if (node.type !== "link") return false;
  const [text] = node.children;
  return text?.type === "text" && node.url.endsWith(text.value);
}

function unlink(link: Nodes): void {
  renderAs(link, "span", {
    href: undefined,
    hrefLang: undefined,
    rel: undefined,
    target: undefined,
  });
}

/** Makes text of the links inside a link, and takes out its footnote marks, which are links too. */
function clearLink(parent: Parent, file: VFile): RootContent[] {
  const marks: RootContent[] = [];
  const kept: RootContent[] = [];
  for (const child of parent.children) {
    (child.type === "footnoteReference" ? marks : kept).push(child);
    if (isLink(child)) {
      unlink(child);
      const reason = "A link cannot hold another, so this one is shown as text. Move it out.";
      if (!isAnchor(child) && !isAutolink(child)) warn(file, "nested-link", reason, child.position);
    }
    if (!("children" in child)) continue;
    if (isDefinition(child)) separateLinks(child, file);
    else for (const mark of clearLink(child, file)) marks.push(mark);
  }
  parent.children = kept;
  return marks;
}

/** Sees to it that no `<a>` holds another, at which a browser would end it. */
export function separateLinks(node: Parents, file: VFile): void {
  const parent: Parent = node;
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if (!("children" in child)) return [child];
    const makesLink = (inner: Nodes): boolean =>
      isLink(inner) || inner.type === "footnoteReference";
    if (isLink(child) && isAnchor(child) && holds(child, makesLink)) unlink(child);
    if (!isLink(child)) {
      separateLinks(child, file);
      return [child];
    }
    const marks = clearLink(child, file);
    const isAmongBlocks = child.type === "literalJsxElement" && !child.inline;
    if (marks.length === 0 || !isAmongBlocks) return [child, ...marks];
    return [child, { type: "paragraph", children: marks } as RootContent];
  });
}
