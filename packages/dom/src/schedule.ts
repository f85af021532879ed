import type { ComponentSlot, MadeSlot } from "./slot.ts";

/** One call of a class component's `render()`. */
export interface Render {
  owner: ComponentSlot;
  /** All that it has made so far. */
  drafts: MadeSlot[];
  /** The names of the function components that it is inside at the moment. */
  maker: string;
}

/** The render whose JSX is being evaluated. */
export let rendering: Render | undefined;
/** Numbers each outermost render, together with the renders nested in it. */
export let update = 0;
/** The last update in which a node that is in use may get another parent. */
export let lastMove = 0;
let waiting: (() => void)[] | undefined;

export const expectMove = (): void => {
  lastMove = update;
};

/** Runs `job` as soon as no update is under way, which is usually now. */
export const whenIdle = (job: () => void): void => {
  if (waiting) waiting.push(job);
  else job();
};

/**
 * Runs `work` as part of an update, and gives its JSX to `render`, or to none. The outermost call
 * then runs the jobs that had to wait.
 */
export const inUpdate = (work: () => void, render?: Render): void => {
  const outerRender = rendering;
  const outerJobs = waiting;
  const jobs = outerJobs ?? [];
  if (!outerJobs) update++;
  waiting = jobs;
  rendering = render;
  try {
    work();
  } finally {
    rendering = outerRender;
    waiting = outerJobs;
  }
  if (!outerJobs) for (const job of jobs) job();
};
