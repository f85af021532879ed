import { processOwner } from "../own-process.ts";
import { compilerVersion } from "./cache-folder.ts";

type Compiler = typeof import("./compile.ts");

const codeCache = (): typeof import("./code-cache.ts") => require("./code-cache.ts");

let compiler: Compiler | undefined;

/** Loading Babel takes longer than all the rest of a build, so it waits until it is needed. */
export function loadCompiler(): Compiler {
  // A user's program may have its own ways to load modules, and pays for Babel only once.
  compiler ??= processOwner() && compilerVersion ? throughCodeCache() : require("./compile.ts");
  return compiler!;
}

function throughCodeCache(): Compiler {
  const cache = new (codeCache().CodeCache)(require.resolve("./compile.ts"));
  const { compile } = cache.loadEntry() as Compiler;
  return {
    compile(...args) {
      const result = compile(...args);
      // Only now has V8 compiled the functions that a compilation calls.
      cache.save();
      return result;
    },
  };
}
