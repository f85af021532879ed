import { type ParseResult, type ParserPlugin, parse as babelParse } from "@babel/parser";
import type * as t from "@babel/types";

export type Tree = ParseResult<t.File>;

export function isCode(file: string): boolean {
  return /\.([jt]sx|[cm]?[jt]s)$/i.test(file);
}

/** The tree, with the errors that the parser could go on from. After any other there is none. */
export function parse(text: string, file: string): Tree | undefined {
  const plugins: ParserPlugin[] = [
    "deprecatedImportAssert",
    "decorators",
    "decoratorAutoAccessors",
  ];
  if (/\.[cm]?tsx?$/i.test(file)) plugins.push("typescript");
  if (!/\.[cm]?ts$/i.test(file)) plugins.push("jsx");
  try {
    return babelParse(text, {
      sourceType: "module",
      errorRecovery: true,
      attachComment: false,
      plugins,
    });
  } catch {
    return undefined;
  }
}
