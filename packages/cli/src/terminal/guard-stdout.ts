import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

type Call = (...args: unknown[]) => unknown;

const STDOUT = 1;
const STDERR = 2;

/**
 * Keeps child processes, and loggers that write to the descriptor itself, out of standard output.
 * Node cannot point a descriptor elsewhere, so each function that takes one is wrapped.
 */
export function guardStdout(): void {
  const writers = ["write", "writev", "writeFile", "appendFile"];
  for (const name of writers.flatMap((writer) => [writer, `${writer}Sync`]))
    changeArguments(fs, name, ([to, ...rest]) => [to === STDOUT ? STDERR : to, ...rest]);

  const divertAll = (args: unknown[]): unknown[] => args.map(withoutStdout);
  for (const name of ["spawnSync", "execSync", "execFileSync"])
    changeArguments(childProcess, name, divertAll);
  // Every child that is not waited for starts here.
  changeArguments(childProcess.ChildProcess.prototype, "spawn", divertAll);
  syncBuiltinESMExports();
}

function changeArguments(
  owner: object,
  name: string,
  change: (args: unknown[]) => unknown[],
): void {
  const functions = owner as Record<string, Call>;
  functions[name] = new Proxy(functions[name], {
    apply: (original, self, args) => Reflect.apply(original, self, change(args)),
  });
}

function withoutStdout(options: unknown): unknown {
  const { stdio } = Object(options);
  const streams = stdio === "inherit" ? [stdio, stdio, stdio] : stdio;
  if (!Array.isArray(streams)) return options;
  const isStdout = (stream: unknown, index: number): boolean =>
    stream === STDOUT || (stream === "inherit" && index === STDOUT);
  return {
    ...(options as object),
    stdio: streams.map((stream, index) => (isStdout(stream, index) ? STDERR : stream)),
  };
}
