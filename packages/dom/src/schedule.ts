import type { Slot } from "./slot.ts";

/** One call of a component's `render()`. */
export interface Render {
  owner: Slot;
  /** Whether the component already has nodes, which must not be disturbed. */
  again: boolean;
  drafts: Slot[];
  placeholders: ChildNode[];
  nested: Slot[];
}

const MAX_DEPTH = 100;

/** The render whose JSX is being evaluated. */
export let rendering: Render | undefined;
/** Numbers each outermost render, together with the renders nested in it. */
export let update = 0;
let waiting: (() => void)[] | undefined;
let depth = 0;

export function within<T>(render: Render | undefined, work: () => T): T {
  const outer = rendering;
  rendering = render;
  try {
    return work();
  } finally {
    rendering = outer;
  }
}

/** Runs `work` as soon as no render is under way, which is usually now. */
export function whenIdle(work: () => void): void {
  if (waiting) waiting.push(work);
  else work();
}

/** Runs `work` as one update, then whatever had to wait for it. */
export function runUpdate(work: () => void): void {
  if (waiting) return work();
  if (depth > MAX_DEPTH) throw Error("setState loops: do not call it from every render or ref.");
  const jobs: (() => void)[] = (waiting = []);
  update++;
  depth++;
  try {
    work();
    waiting = undefined;
    for (const job of jobs) job();
  } finally {
    waiting = undefined;
    depth--;
  }
}
