import { createRequire } from "node:module";
import { checkOptions } from "./check-options.ts";
import type { Options } from "./options.ts";

/** The part of webpack's compiler that is used here. Rspack's has it too. */
interface Compiler {
  options: { module: { rules: object[] } };
}

export interface LoaderPlugin {
  apply(compiler: object): void;
}

/** The plugin for webpack and Rspack, which adds a rule for our loader. */
export function loaderPlugin(bundler: string, options: Options = {}): LoaderPlugin {
  checkOptions(`tagwise/${bundler}`, options);
  const loader = createRequire(import.meta.url).resolve("./rule-loader.cjs");
  return {
    apply(compiler: Compiler) {
      compiler.options.module.rules.unshift({ enforce: "pre", test: /\.[jt]sx$/, loader, options });
    },
  };
}
