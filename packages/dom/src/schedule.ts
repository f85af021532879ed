import type { Slot } from "./slot.ts";

/** The component whose JSX is being evaluated. */
export let rendering: Slot | undefined;
/** Numbers each outermost render, together with the renders nested in it. */
export let update = 0;
let waiting: (() => void)[] | undefined;

/** Runs `work` as soon as no render is under way, which is usually now. */
export const whenIdle = (work: () => void): void => {
  if (waiting) waiting.push(work);
  else work();
};

/** Runs `work` with `owner` as the owner of its JSX, then whatever had to wait for it. */
export const within = (work: () => void, owner?: Slot): void => {
  const outerOwner = rendering;
  const outerJobs = waiting;
  const jobs = (waiting ??= (update++, []));
  rendering = owner;
  try {
    work();
  } finally {
    rendering = outerOwner;
    waiting = outerJobs;
  }
  if (!outerJobs) for (const job of jobs) job();
};
