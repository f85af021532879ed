import { slotOf } from "./slot.ts";

type Binding = [types: string[], capture: boolean, latest: EventListener];

const bindings: Record<string, Binding> = {};

function bind(element: Element, prop: string): Binding {
  const name = prop.replace("DoubleC", "dblc").replace(/(?<!Pointer)Capture$/, "");
  const type = name.slice(2);
  const lower = type.toLowerCase();
  return [
    "on" + lower in element ? [lower] : [type, lower, type.replace(/./, lower[0]!)],
    /(?<!Pointer)Capture$/.test(prop),
    function (this: Element, event) {
      const handler = slotOf(this).props![prop] as EventListener;
      if (handler) handler.call(this, event);
    },
  ];
}

/**
 * An element that may be rendered again gets one shared listener that looks up
 * the latest handler, so adding it twice does nothing and it is never stale.
 */
export function listen(element: Element, prop: string, fixedHandler?: EventListener): void {
  const [types, capture, latest] = (bindings[prop] ??= bind(element, prop));
  for (const type of types) element.addEventListener(type, fixedHandler ?? latest, capture);
}
