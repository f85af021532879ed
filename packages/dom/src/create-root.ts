import { announce } from "./attach.ts";
import { appendChildren } from "./children.ts";
import type { Child } from "./types.ts";

/** A place in the page to put components. */
export interface Root {
  /** Appends `child`, then fires `attach` on the components in it once they are in the document. */
  appendChild<T extends Child>(child: T): T;
}

/** Wraps `container`, whose present content stays, so that components hear of being attached. */
export function createRoot(container: Element | DocumentFragment): Root {
  if (!container?.nodeType) throw TypeError(`createRoot needs an element, not ${container}.`);
  return {
    appendChild(child) {
      appendChildren(container, [child]);
      const nodes = [...container.childNodes];
      const check = (): void => {
        if (!nodes[0]?.isConnected) return;
        observer.disconnect();
        nodes.forEach(announce);
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { childList: true, subtree: true });
      check();
      return child;
    },
  };
}
