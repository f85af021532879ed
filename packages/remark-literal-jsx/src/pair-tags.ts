import type { Parent, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { describePoint, fail } from "./fail.ts";
import { type Tag, sourceOf } from "./from-markdown.ts";
import type { LiteralJsxElement } from "./nodes.ts";
import type { Settings } from "./options.ts";
import { TagReader } from "./read-tag.ts";
import { isInlineHtml, isOpeningTag } from "./tag-kind.ts";

/** remark, rehype and React each walk the tree by recursion. */
const MAX_DEPTH = 200;
const HOLDS_BLOCKS = /^(?:root|blockquote|listItem|footnoteDefinition|containerDirective)$/;
const PLACEMENT =
  "Both tags go on lines of their own at the same level, or both within one paragraph.";

const isBlank = (node: RootContent): boolean => node.type === "text" && !/\S/.test(node.value);

/** Elements alone in a paragraph stand without it, since a `<p>` can hold no blocks. */
function unwrapped(node: RootContent): RootContent[] {
  if (node.type !== "paragraph") return [node];
  const isBlock = (child: RootContent): boolean =>
    child.type === "literalJsxElement" && !isInlineHtml(child.name);
  if (!node.children.every((child) => isBlock(child) || isBlank(child))) return [node];
  return node.children.filter((child) => child.type !== "text" || !child.value.includes("\n"));
}

class Pairer {
  private readonly file: VFile;
  private readonly reader: TagReader;

  constructor(file: VFile, settings: Settings) {
    this.file = file;
    this.reader = new TagReader(file, settings);
  }

  pair(parent: Parent, depth: number): void {
    const written = parent.children as (RootContent | Tag)[];
    const inline = !HOLDS_BLOCKS.test(parent.type);
    const open: { element: LiteralJsxElement; tag: Tag }[] = [];
    parent.children = [];

    for (const node of written) {
      const innermost = open.at(-1);
      const { children } = innermost?.element ?? parent;
      if (node.type !== "literalJsxTag") {
        if ("children" in node) this.pair(node, depth + open.length);
        for (const child of unwrapped(node)) children.push(child);
        continue;
      }
      const source = sourceOf(node);
      if (source.startsWith("<!")) {
        if (!source.endsWith("-->")) this.fail(node, "This comment never closes. End it with -->.");
      } else if (source.startsWith("</")) {
        this.close(node, source, open.pop());
      } else {
        const element = this.reader.read(node, inline);
        children.push(element);
        if (isOpeningTag(source)) open.push({ element, tag: node });
        if (depth + open.length > MAX_DEPTH) {
          this.fail(node, `Elements nest more than ${MAX_DEPTH} deep. Flatten them.`);
        }
      }
    }

    const unclosed = open.pop();
    if (!unclosed) return;
    const { name } = unclosed.element;
    const remedy = `Add </${name}>, or write <${name} /> or, for text, \\<${name}>.`;
    this.fail(unclosed.tag, `<${name}> is never closed. ${remedy} ${PLACEMENT}`);
  }

  private close(tag: Tag, source: string, opened?: { element: LiteralJsxElement; tag: Tag }): void {
    const name = /^<\/([^\s/>]+)\s*>$/.exec(source)?.[1];
    if (!name) this.fail(tag, "A closing tag holds only a name. Remove the rest.");
    if (!opened) this.fail(tag, `</${name}> has no opening tag here. ${PLACEMENT}`);
    const { element } = opened;
    const { start } = opened.tag.position;
    if (name !== element.name) {
      const place = describePoint(start);
      const expected = `</${element.name}> to close the <${element.name}> opened at ${place}`;
      this.fail(tag, `Expected ${expected}, but found </${name}>.`);
    }
    element.position = { start, end: tag.position.end };
  }

  private fail(tag: Tag, reason: string): never {
    fail(this.file, reason, tag.position.start);
  }
}

/** Turns each pair of sibling tags, with what lies between them, into an element. */
export function pairTags(tree: Root, file: VFile, settings: Settings): void {
  new Pairer(file, settings).pair(tree, 0);
}
