import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { page } from "./pages.mjs";

const remark = unified().use(remarkParse).use(remarkGfm).use(remarkLiteralJsx);
const toHtml = remark().use(remarkRehype).use(rehypeStringify);
const toMarkdown = remark().use(remarkStringify);

/** Tags and text alone, with neighbouring texts joined. */
function outline(node) {
  if (node.type === "text") return node.value;
  const content = node.children.map(outline).join("");
  return node.tagName ? `(${node.tagName}:${content})` : content;
}

const wordsOf = (text) => text.match(/w\d+\./g) ?? [];

/** Skips the few pages that are refused, as when a list swallows a closing tag. */
function treeOf(source) {
  try {
    return toHtml.runSync(toHtml.parse(source));
  } catch (error) {
    fc.pre(error.source !== "remark-literal-jsx");
    throw error;
  }
}

test("a browser parses the HTML back to the same tree, which has all the page's words", () => {
  fc.assert(
    fc.property(page, (source) => {
      const tree = treeOf(source);
      const [, html] = fromHtml(`<!doctype html><body>${toHtml.stringify(tree)}`).children;
      const [, body] = html.children;
      expect(outline(body)).toBe(`(body:${outline(tree)})`);
      expect(wordsOf(outline(tree))).toEqual(wordsOf(source));
    }),
    { maxSkipsPerRun: 1 },
  );
});

test("a page that remark-stringify writes back has the same words", () => {
  fc.assert(
    fc.property(page, (source) => {
      const words = wordsOf(outline(treeOf(source)));
      const written = String(toMarkdown.processSync(source));
      expect(wordsOf(String(toHtml.processSync(written)))).toEqual(words);
    }),
    { maxSkipsPerRun: 1, numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});
