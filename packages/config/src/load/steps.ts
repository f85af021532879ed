/**
 * Work that yields a promise only when it has to wait, so that one loader
 * serves both `import` and `require`.
 */
export type Steps<T> = Generator<Promise<unknown>, T, unknown>;

export async function runWaiting<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    step = await step.value.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

export function runAtOnce<T>(steps: Steps<T>, refusal: string): T {
  let step = steps.next();
  while (!step.done) {
    step.value.catch(() => {});
    step = steps.throw(new Error(refusal));
  }
  return step.value;
}
