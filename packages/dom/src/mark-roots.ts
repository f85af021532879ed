import { classNames, mergeClasses } from "./merge-attributes.ts";
import { elementsOf, nodesOf, slotOf, type Slot } from "./slot.ts";

/** Gives a component's roots their `.component` and its `class`; then its host's likewise. */
export function markRoots(slot: Slot): void {
  const names = classNames(slot.props!.class ?? slot.props!.className);
  const roots = elementsOf(slot);
  const [oldNames, oldRoots] = slot.classes ?? [[], []];
  for (const root of oldRoots) {
    const kept = classNames(slotOf(root).attributes?.class);
    mergeClasses(root, oldNames.filter((name) => !kept.includes(name)), roots.includes(root) ? names : []);
  }
  for (const root of roots) mergeClasses(root, [], names);
  slot.classes = [names, roots];
  for (const node of nodesOf(slot)) node.component = slot.instance;
  if (slot.host?.slots!.includes(slot) && !slot.host.busy) markRoots(slot.host);
}
