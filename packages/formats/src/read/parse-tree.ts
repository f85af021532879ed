import type { InputFormat } from "../format.ts";
import type { ParseOptions } from "./builders/builder.ts";
import { treeBuilder } from "./builders/tree-builder.ts";
import type { Comment, DataTree } from "./data-tree.ts";
import { parserOf } from "./parsers.ts";
import type { SourceText } from "./source-text.ts";

/** Parses a file into a tree, which takes a hundred times the text's size in memory. */
export function parseTree(
  source: SourceText,
  format: InputFormat,
  options: ParseOptions = {},
): DataTree {
  const comments: Comment[] = [];
  return { ...parserOf(format)(source, treeBuilder(comments), options), comments };
}
