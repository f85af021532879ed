/** A thread of the runner's process. It still acts while a config keeps the main thread busy. */
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { killGroup } from "./kill-group.ts";
import { OUT_OF_MEMORY } from "./messages.ts";

const { server, maxBytes } = workerData as { server: number; maxBytes: number };

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

setInterval(() => {
  // V8's own limit does not count buffers.
  const isTooLarge = process.memoryUsage.rss() > maxBytes;
  if (isTooLarge) writeSync(2, `${OUT_OF_MEMORY}\n`);
  if (isTooLarge || process.ppid !== server || !isAlive(server)) killGroup(process.pid);
}, 100);
