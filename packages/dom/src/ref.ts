import { whenIdle } from "./schedule.ts";
import type { Slot } from "./slot.ts";

/** Waits for the render to end: only then is it known which node is in the page. */
export function setRef(ref: unknown, slot: Slot): void {
  if (!ref) return;
  whenIdle(() => {
    const { instance, node } = slot.twin ?? slot;
    if (typeof ref === "function") ref(instance ?? node);
    else (ref as { current: unknown }).current = instance ?? node;
  });
}
