import { readAttributes, writeAttribute } from "./attributes.ts";
import type { Slot } from "./slot.ts";
import { mergeStyle } from "./style.ts";

export function classNames(value: unknown): string[] {
  return String(value || "").match(/\S+/g) ?? [];
}

export function mergeClasses({ classList }: Element, was: string[], now: string[]): void {
  for (const name of was) if (!now.includes(name)) classList.toggle(name, false);
  for (const name of now) if (!was.includes(name)) classList.toggle(name, true);
}

/** Applies what differs between two renders, so that what other code changed stays. */
export function mergeAttributes(slot: Slot, draft: Element): void {
  const element = slot.node as HTMLElement;
  const was = slot.attributes!;
  const now = (slot.attributes = readAttributes(draft));
  for (const name in { ...was, ...now }) {
    if (was[name] === now[name]) continue;
    if (name === "class") mergeClasses(element, classNames(was[name]), classNames(now[name]));
    else if (name === "style") mergeStyle(element, was[name], now[name]);
    else writeAttribute(element, name, now[name]);
  }
}
