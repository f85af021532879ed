#!/usr/bin/env node
import { main } from "./commands/main.ts";
import { divertLogs } from "./terminal/streams.ts";

// Enough to reach the user's own frames beneath those of a package.
Error.stackTraceLimit = 50;
divertLogs();

// A config that ended the process would have built nothing, yet look like success, and end --watch.
const exit = process.exit.bind(process);
process.exit = () => {
  throw new Error("A config cannot call process.exit(). To fail the build, throw an error.");
};

void main(process.argv.slice(2)).then(exit);
