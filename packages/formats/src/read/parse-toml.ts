import { TomlError, parse } from "smol-toml";
import { TagwiseError } from "@tagwise/problems";
import type { DataTree } from "./data-tree.ts";
import type { SourceText } from "./source-text.ts";
import { TomlOutliner } from "./toml-outliner.ts";

/**
 * Parses TOML. smol-toml judges the syntax and decodes strings, but keeps no
 * places, comments or digits, so the outliner finds those. The outliner goes
 * first because smol-toml puts no limit on the depth of dotted keys.
 */
export function parseToml(source: SourceText): DataTree {
  source.checkLength("TOML");
  let tree: DataTree;
  try {
    tree = new TomlOutliner(source).file();
  } catch (error) {
    if (!(error instanceof TagwiseError)) checkSyntax(source);
    throw error;
  }
  checkSyntax(source);
  return tree;
}

function checkSyntax(source: SourceText): void {
  try {
    parse(source.text, { integersAsBigInt: "asNeeded" });
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const [reason] = cause.message.replace(" document", "").split("\n");
    const place = { file: source.file, line: cause.line, column: cause.column };
    const message = `${reason.replace(/\.$/, "")}. ${remedyFor(reason)}`;
    throw new TagwiseError({ message, place, source: source.text }, { cause });
  }
}

function remedyFor(reason: string): string {
  if (/redefine/.test(reason)) return "Remove or rename one of the two.";
  if (/escape/.test(reason)) return "For a backslash, write \\\\, or use single quotes.";
  return "Check the quotes and brackets here: text needs quotes, and each key a value.";
}
