import { TagwiseError } from "@tagwise/problems";

/**
 * Runs a config to its end. It fails, where Node would exit silently or with
 * its own stack, if the config never settles, or throws in a callback.
 */
export function supervise<T>(file: string, run: () => Promise<T>): Promise<T> {
  const { promise, reject } = deferred();
  const stalled = (): void =>
    reject(
      new TagwiseError({
        file,
        message: "The config awaits a promise that never settles. Resolve or reject it.",
      }),
    );
  process
    .once("beforeExit", stalled)
    .once("uncaughtException", reject)
    .once("unhandledRejection", reject);
  // One more turn of the event loop lets a rejection that nobody awaits show itself.
  const finished = run().then(
    (result) => new Promise<T>((resolve) => setImmediate(resolve, result)),
  );
  return Promise.race([finished, promise]).finally(() => {
    process
      .off("beforeExit", stalled)
      .off("uncaughtException", reject)
      .off("unhandledRejection", reject);
  });
}

function deferred(): { promise: Promise<never>; reject: (error: unknown) => void } {
  let reject!: (error: unknown) => void;
  const promise = new Promise<never>((_resolve, rejectPromise) => (reject = rejectPromise));
  return { promise, reject };
}
