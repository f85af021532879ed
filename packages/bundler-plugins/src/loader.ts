import { checkOptions } from "./check-options.ts";
import { islandPattern } from "./island-pattern.ts";
import type { Options } from "./options.ts";

/** The part of webpack's loader context that is used here. Turbopack has it too. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): Options;
  async(): (error: Error | null, code?: string, map?: object) => void;
  emitWarning(warning: Error): void;
}

async function load(
  context: LoaderContext,
  source: string,
  map?: object,
): Promise<{ code: string; map?: object }> {
  const options = context.getOptions();
  checkOptions("tagwise/loader", options);
  if (!islandPattern(options).test(source)) return { code: source, map };
  const { compileIslands } = await import("./compile-islands.ts");
  const warn = (message: string): void => context.emitWarning(new Error(message));
  return (
    compileIslands(source, context.resourcePath, options, warn, map ?? undefined) ?? {
      code: source,
      map,
    }
  );
}

/** A loader for Turbopack, webpack and Rspack that compiles islands, and leaves all other JSX. */
export default function loader(this: LoaderContext, source: string, map?: object): void {
  const done = this.async();
  load(this, source, map).then((result) => done(null, result.code, result.map), done);
}
