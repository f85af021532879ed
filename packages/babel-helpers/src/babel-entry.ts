import type * as Babel from "@babel/core";
import type { BabelEntry } from "./babel-entry-type.ts";

export type BabelApi = typeof Babel & Babel.ConfigAPI;
export type Types = typeof Babel.types;

/** Makes a plugin or preset that Babel 7 and 8 both load, by `require` or `import`. */
export function defineEntry<Options>(
  build: (api: BabelApi, options: Options) => object,
): BabelEntry<Options> {
  function entry(api: object, options: Options): object {
    const babel = api as BabelApi;
    babel.assertVersion("^7.12.0 || ^8.0.0-0");
    return build(babel, options ?? ({} as Options));
  }
  entry.default = entry;
  return entry;
}
