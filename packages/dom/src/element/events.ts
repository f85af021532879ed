import { memoize } from "../memoize.ts";
import { SLOT, slotOf, type ElementSlot, type Slotted } from "../slot.ts";

interface Binding {
  types: string[];
  capture: boolean;
  /** Looks up the latest handler, so it is never stale. It is shared, so never added twice. */
  callLatest: EventListener;
}

const bindingOf = memoize((prop, element: Element): Binding => {
  // "gotpointercapture" is an event's own name.
  const capture = /(?<!Pointer)Capture$/.test(prop);
  const name = prop.slice(2, capture ? -"Capture".length : undefined).replace("DoubleC", "dblc");
  const lower = name.toLowerCase();
  return {
    // A custom event may be spelt in any of three ways.
    types: `on${lower}` in element ? [lower] : [lower, name, lower[0] + name.slice(1)],
    capture,
    callLatest(this: Element, event) {
      const { node, props } = slotOf(this) as ElementSlot;
      const handler = props[prop] as EventListener | undefined;
      // A stand-in has events of its own, such as `load` and `toggle`.
      if (handler && node === this) handler.call(this, event);
    },
  };
});

export const listen = (element: Element & Slotted, prop: string, handler: EventListener): void => {
  const { types, capture, callLatest } = bindingOf(prop, element);
  const listener = element[SLOT]?.kind === "element" ? callLatest : handler;
  for (const type of types) element.addEventListener(type, listener, capture);
};
