import { createRspackPlugin } from "unplugin";
import { type BundlerEntry, bundlerEntry } from "./bundler-entry.ts";
import { pluginFactory } from "./plugin-factory.ts";

/**
 * Compiles the islands of .jsx and .tsx files, and leaves all other JSX to your loaders.
 *
 * @example plugins: [tagwise()]
 */
const tagwise: BundlerEntry<{ apply(compiler: object): void }> = bundlerEntry(
  createRspackPlugin(pluginFactory),
);
export default tagwise;
