import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";
import type { Settings } from "./options.ts";
import { pairTags } from "./pair-tags.ts";
import type { Reading } from "./tokenize-tag.ts";

/** Tried on a copy, since pairing moves nodes and trims their text. */
function pairsUp(tree: Root, file: VFile, settings: Settings): boolean {
  const silent: VFile = Object.create(file, { messages: { value: [] } });
  try {
    pairTags(structuredClone(tree), silent, settings);
    return true;
  } catch {
    return false;
  }
}

/**
 * The tokenizer cannot look ahead, so a `</pre>` in a code span or an attribute may end a whole
 * `<pre>` too soon. A page that is sound only with `<pre>` as an ordinary tag is read that way.
 */
export function fallBackOnPre(this: Processor, settings: Settings, reading: Reading): undefined {
  const { parser } = this;
  if (!parser) return;
  this.parser = (text, file) => {
    const tree = parser(text, file) as Root;
    if (!text.includes("<pre") || pairsUp(tree, file, settings)) return tree;
    reading.takesWholePre = false;
    try {
      const other = parser(text, file) as Root;
      return pairsUp(other, file, settings) ? other : tree;
    } finally {
      reading.takesWholePre = true;
    }
  };
}
