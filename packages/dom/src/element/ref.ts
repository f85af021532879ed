import { refuse } from "../refuse.ts";
import { whenIdle } from "../schedule.ts";

/** Waits for the update to end: only then is it known which node is in the page. */
export const setRef = (ref: unknown, slot: { node?: Node; instance?: object }): void => {
  if (!ref) return;
  if (typeof ref === "string") refuse(`ref is the string "${ref}"`, "Give a function or an object");
  whenIdle(() => {
    const value = slot.instance ?? slot.node;
    if (typeof ref === "function") ref(value);
    else (ref as { current: unknown }).current = value;
  });
};
