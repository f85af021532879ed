import { createVitePlugin } from "unplugin";
import { type BundlerEntry, bundlerEntry } from "./bundler-entry.ts";
import { pluginFactory } from "./plugin-factory.ts";

/**
 * Compiles the islands of .jsx and .tsx files, and leaves all other JSX to Vite and its plugins.
 *
 * @example plugins: [tagwise(), react()]
 */
const tagwise: BundlerEntry<{ name: string }> = bundlerEntry(createVitePlugin(pluginFactory));
export default tagwise;
