import type { BabelApi } from "./babel-entry.ts";

type ManipulateOptions = (
  options: { filename?: string },
  parserOptions: { plugins: (string | [string, object])[] },
) => void;

/**
 * A `manipulateOptions` hook that lets JSX parse, except in TypeScript where `<T>value` is a cast.
 * @babel/plugin-syntax-jsx cannot serve: each of its majors loads on one major of Babel only.
 */
export function jsxSyntax(api: BabelApi): ManipulateOptions {
  const isBabel7 = api.version.startsWith("7.");
  return ({ filename = "" }, { plugins }) => {
    // Babel 7's TypeScript plugin turns JSX off again if it comes later. Babel 8's does not.
    const hasCasts = isBabel7
      ? plugins.some((plugin) => [plugin].flat()[0] === "typescript") && !filename.endsWith(".tsx")
      : /\.[cm]?ts$/.test(filename);
    if (!hasCasts) plugins.push("jsx");
  };
}
