import { setTimeout as sleep } from "node:timers/promises";
import { Inputs } from "@tagwise/config";
import { reportFailure } from "../terminal/report-later.ts";
import { printError } from "../terminal/streams.ts";

const POLL_MS = 100;

/**
 * Builds, and builds again after each change, for ever. It polls: a build has
 * few inputs, and polling also sees files that an editor replaces, files in
 * folders that do not exist yet, and changes on mounted volumes.
 */
export async function watch(build: (inputs: Inputs) => Promise<boolean>): Promise<never> {
  for (;;) {
    const inputs = new Inputs();
    const succeeded = await build(inputs);
    printError(`${succeeded ? "Built" : "Failed"}. Watching for changes.\n`);
    process.on("uncaughtException", reportFailure);
    while (!inputs.changed()) await sleep(POLL_MS);
    process.off("uncaughtException", reportFailure);
  }
}
