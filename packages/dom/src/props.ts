import { setAttribute, setStyle } from "./attributes.ts";
import { matcher, memoize } from "./memoize.ts";
import { whenIdle } from "./schedule.ts";
import { SLOT, slotOf, type Props, type Slot, type Slotted } from "./slot.ts";

const isReserved = matcher(/^(children|key|ref|__.+|dangerouslySetInnerHTML)$/);
const isEvent = matcher(/^on/i);
/** State that the user can change, after which the attribute no longer controls it. */
const isState = matcher(/^(checked|selected|muted|indeterminate)$/);

const bindingOf = memoize((prop, element: Element): [string[], boolean, EventListener] => {
  const [, name, capture] = /on(.*?)((?<!Pointer)Capture)?$/.exec(prop.replace("DoubleC", "dblc"))!;
  const lower = name!.toLowerCase();
  return [
    "on" + lower in element ? [lower] : [lower, name!, lower[0] + name!.slice(1)],
    !!capture,
    // It looks up the latest handler, so it is never stale; it is shared, so never added twice.
    function (this: Element, event) {
      const handler = slotOf(this).props![prop] as EventListener;
      // A stand-in has events of its own, such as `load` and `toggle`.
      if (handler && slotOf(this).node === this) handler.call(this, event);
    },
  ];
});

/** Waits for the render to end: only then is it known which node is in the page. */
export const setRef = (ref: unknown, slot: Slot): unknown =>
  ref &&
  whenIdle(() => {
    const value = slot.component ?? slot.node;
    if (typeof ref === "function") ref(value);
    else (ref as { current: unknown }).current = value;
  });

/**
 * Sets the props of a new element or, given the props it `was` made with, those
 * that changed and are not attributes.
 */
export const setProps = (
  element: Element & Slotted,
  tag: string,
  props: Props,
  was?: Props,
): void => {
  for (const name in was ? { ...was, ...props } : props) {
    const value = props[name];
    if (value === was?.[name] || isReserved(name)) continue;
    if (isEvent(name) && (typeof value === "function" || name.toLowerCase() in element)) {
      if (typeof value === "function") {
        const [types, capture, latest] = bindingOf(name, element);
        for (const type of types)
          element.addEventListener(
            type,
            element[SLOT] ? latest : (value as EventListener),
            capture,
          );
      }
      // As an attribute, a string would run as code.
      else if (value) throw TypeError(`${name} of ${element.nodeName} is not a function.`);
      continue;
    }
    if (isState(name) && name in element) Reflect.set(element, name, value === "" || value);
    const isProperty =
      tag.includes("-") &&
      // <head> has the properties that every element has, and no others.
      !(name in document.head) &&
      (name in element || Object(value) === value) &&
      Reflect.set(element, name, value);
    if (isProperty || was || value == null) continue;
    if (name === "style") setStyle(element as HTMLElement, value);
    else setAttribute(element as HTMLElement, name, value);
  }
};
