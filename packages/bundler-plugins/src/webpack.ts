import { type BundlerEntry, bundlerEntry } from "./bundler-entry.ts";
import { type LoaderPlugin, loaderPlugin } from "./loader-plugin.ts";

/**
 * Compiles the islands of .jsx and .tsx files, and leaves all other JSX to your loaders.
 *
 * @example plugins: [tagwise()]
 */
const tagwise: BundlerEntry<LoaderPlugin> = bundlerEntry((options) =>
  loaderPlugin("webpack", options),
);
export default tagwise;
