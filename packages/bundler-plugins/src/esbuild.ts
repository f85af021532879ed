import { createEsbuildPlugin } from "unplugin";
import { type BundlerEntry, bundlerEntry } from "./bundler-entry.ts";
import { pluginFactory } from "./plugin-factory.ts";

/**
 * Compiles the islands of .jsx and .tsx files, and leaves all other JSX to esbuild.
 *
 * @example plugins: [tagwise()]
 */
const tagwise: BundlerEntry<{ name: string; setup(build: object): void | Promise<void> }> =
  bundlerEntry(createEsbuildPlugin(pluginFactory));
export default tagwise;
