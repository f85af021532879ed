import { whenIdle } from "./schedule.ts";
import { SLOT, elementsOf, slotOf, type Slotted } from "./slot.ts";

/** Fires `attach` for each component in `node` that has not had it, inner components first. */
export function announce(node: Node): void {
  whenIdle(() => {
    if (node.nodeType === 1 && node.isConnected) visit(node as Element);
  });
}

function visit(element: Element & Slotted): void {
  for (const child of [...element.childNodes]) if (child.nodeType === 1) visit(child as Element);
  for (let host = element[SLOT]?.host; host; host = host.host) {
    if (host.attached || !element.isConnected) continue;
    host.attached = true;
    for (const root of elementsOf(host)) {
      const slot = slotOf(root);
      // Components that share a root get one event between them.
      if (slot.attached) continue;
      slot.attached = true;
      root.dispatchEvent(new Event("attach"));
    }
  }
}
