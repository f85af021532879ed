import type { UnpluginFactory } from "unplugin";
import type { Options } from "./options.ts";
import { transformHook } from "./transform-hook.ts";

/**
 * The plugin that unplugin fits to webpack, Rspack and esbuild. Vite and Rollup take the hook as it
 * is, and to load unplugin for them would add a tenth to a Vite build of 500 files.
 */
export const pluginFactory: UnpluginFactory<Options | undefined, false> = (
  options,
  { framework },
) => ({
  name: "tagwise",
  enforce: "pre",
  transform: transformHook(framework, options),
  esbuild: { onLoadFilter: /\.[jt]sx$/ },
});
