import type { PluginObj } from "@babel/core";
import syntaxJsx from "@babel/plugin-syntax-jsx";
import type { BabelApi } from "./babel-entry.ts";

/**
 * The fields of a plugin that let JSX parse, except in TypeScript where `<T>value` is a cast.
 * @babel/plugin-syntax-jsx counts on Babel 7's TypeScript plugin to turn JSX off again. Babel 8's
 * does not, so there the file's name decides.
 */
export function jsxSyntax(api: BabelApi): Pick<PluginObj, "inherits" | "manipulateOptions"> {
  const isBabel7 = api.version.startsWith("7.");
  return {
    /*! Includes @babel/plugin-syntax-jsx. MIT licence, (c) 2014-present Sebastian McKenzie and other contributors. */
    inherits: isBabel7 ? ("default" in syntaxJsx ? syntaxJsx.default : syntaxJsx) : undefined,
    manipulateOptions(
      { filename = "" }: { filename?: string },
      { plugins }: { plugins: unknown[] },
    ) {
      if (isBabel7 ? filename.endsWith(".tsx") : !/\.[cm]?ts$/.test(filename)) plugins.push("jsx");
    },
  };
}
