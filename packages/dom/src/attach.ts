import { whenIdle } from "./schedule.ts";
import { isElement, nodesOf, slotOf } from "./slot.ts";

/** Fires `attach` for each component in `node` that has not had it, inner components first. */
export const announce = (node: ChildNode): void =>
  whenIdle(() => {
    [...node.childNodes].forEach(announce);
    for (
      let host = slotOf(node).host;
      host && isElement(node) && node.isConnected;
      host = host.host
    ) {
      if (host.attached) continue;
      host.attached = true;
      for (const root of nodesOf(host)) {
        // Components that share a root get one event between them.
        if (slotOf(root).attached) continue;
        slotOf(root).attached = true;
        root.dispatchEvent(new Event("attach"));
      }
    }
  });
