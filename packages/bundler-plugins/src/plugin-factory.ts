import type { UnpluginFactory, UnpluginOptions } from "unplugin";
import { checkOptions } from "./check-options.ts";
import { islandPattern } from "./island-pattern.ts";
import type { Options } from "./options.ts";

/** Bundlers add a query to some ids. */
const JSX_FILE = /\.[jt]sx(\?.*)?$/;

function fileOf(id: string): string {
  // Vue and its like name a part of a file by a query that ends in the part's extension.
  return id.replace(/(?<=\.[jt]sx)\?.*$/, "");
}

/** The plugin that unplugin fits to each bundler. */
export const pluginFactory: UnpluginFactory<Options | undefined, false> = (
  options = {},
  { framework },
) => {
  checkOptions(`tagwise/${framework}`, options);
  const transform: UnpluginOptions["transform"] = {
    // Vite and Rolldown apply the filter in native code, so other files never reach JavaScript.
    filter: { id: JSX_FILE, code: islandPattern(options) },
    async handler(source, id) {
      const { compileIslands } = await import("./compile-islands.ts");
      return compileIslands(source, fileOf(id), options, (message) => this.warn(message));
    },
  };
  return {
    name: "tagwise",
    enforce: "pre",
    // `order` puts it ahead in Rollup, and ahead of the other "pre" plugins in Vite.
    transform: Object.assign(transform, { order: "pre" }),
    esbuild: { onLoadFilter: /\.[jt]sx$/ },
    vite: {
      // Vite looks for imports in the source as written, and reloads the page when it meets others.
      config: () => ({ optimizeDeps: { include: ["tagwise/json", "tagwise/dom"] } }),
    },
  };
};
