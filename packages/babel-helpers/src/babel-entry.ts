import type * as Babel from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import type { BabelEntry } from "./babel-entry-type.ts";

export type BabelApi = typeof Babel & Babel.ConfigAPI;

/**
 * The @babel/types of the Babel that is running. Nodes are made with our own copy, but a user's
 * tree is read with this one: Babel 8 has kinds of node that version 7 would not look into.
 */
export type Types = typeof Babel.types;

/** Makes a plugin or preset that Babel 7 and 8 both load, by `require` or `import`. */
export function defineEntry<Options extends object>(
  build: (api: BabelApi, options: Options) => object,
): BabelEntry<Options> {
  const entry = declare((api, options: Options) => {
    api.assertVersion("^7.12.0 || ^8.0.0-0");
    return build(api, options) as Babel.PluginObj;
  }) as unknown as BabelEntry<Options>;
  entry.default = entry;
  return entry;
}
