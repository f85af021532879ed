type Compiler = typeof import("./compile.ts");

/** Loading Babel takes longer than all the rest of a build, so it waits until it is needed. */
export function loadCompiler(): Compiler {
  return require("./compile.ts");
}
