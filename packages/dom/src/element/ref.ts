import { refuse } from "../refuse.ts";
import { whenIdle } from "../schedule.ts";

/** Waits for the update to end: only then is it known which node is in the page. */
export function setRef(ref: unknown, valueOf: () => unknown): void {
  if (!ref) return;
  if (typeof ref === "string") refuse(`ref is the string "${ref}"`, "Give a function or an object");
  whenIdle(() => {
    if (typeof ref === "function") ref(valueOf());
    else (ref as { current: unknown }).current = valueOf();
  });
}
