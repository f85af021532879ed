#!/usr/bin/env node
import { main } from "./commands/main.ts";
import { divertLogs, printError } from "./terminal/streams.ts";

// Enough to reach the user's own frames beneath those of a package.
Error.stackTraceLimit = 50;
divertLogs();

// A config that ends the process has built nothing, which must not look like success.
function exitedEarly(code: number): void {
  printError("error: The config ended the process before it was built. Throw an error instead.\n");
  process.exitCode = code || 1;
}
process.once("exit", exitedEarly);

void main(process.argv.slice(2)).then((code) => {
  process.off("exit", exitedEarly);
  process.exit(code);
});
