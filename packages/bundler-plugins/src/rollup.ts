import { createRollupPlugin } from "unplugin";
import { type BundlerEntry, bundlerEntry } from "./bundler-entry.ts";
import { pluginFactory } from "./plugin-factory.ts";

/**
 * Compiles the islands of .jsx and .tsx files, and leaves all other JSX to Rollup and its plugins.
 *
 * @example plugins: [tagwise()]
 */
const tagwise: BundlerEntry<{ name: string }> = bundlerEntry(createRollupPlugin(pluginFactory));
export default tagwise;
