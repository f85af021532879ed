/**
 * jsx-pragmatic must see a file's JSX as it is written, and jsx-flexible compiles some of it in its
 * `pre` hook. This lets the first go ahead, whichever is listed first.
 */
import type { BabelFile } from "@babel/core";

/** The name of jsx-pragmatic, and so its key among a file's plugins. */
export const PRAGMATIC = "jsx-pragmatic";

interface Queue {
  /** How many listings of jsx-pragmatic have yet to see the file. */
  pending: number;
  steps: (() => void)[];
}

/** Kept on the file, since each standalone plugin holds a copy of this module. */
function queueOf(file: BabelFile): Queue {
  const store = file as unknown as Map<string, Queue>;
  if (!store.has("tagwise.pragmatic")) {
    const plugins = file.opts.plugins as { key: string }[];
    const pending = plugins.filter(({ key }) => key === PRAGMATIC).length;
    store.set("tagwise.pragmatic", { pending, steps: [] });
  }
  return store.get("tagwise.pragmatic")!;
}

export function afterPragmatic(file: BabelFile, step: () => void): void {
  const queue = queueOf(file);
  if (queue.pending > 0) queue.steps.push(step);
  else step();
}

export function pragmaticHasLooked(file: BabelFile): void {
  const queue = queueOf(file);
  if (--queue.pending === 0) for (const step of queue.steps) step();
}
