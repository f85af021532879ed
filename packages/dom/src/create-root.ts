import { announce } from "./attach.ts";
import { appendChildren } from "./children.ts";
import type { Child } from "./types.ts";

/** A place in the page to put components. */
export interface Root {
  /** Appends `child`, then fires `attach` on the components in it once they are in the document. */
  appendChild<T extends Child>(child: T): T;
}

/** Wraps `container`, whose present content stays, so that components hear of being attached. */
export const createRoot = (container: Element | DocumentFragment): Root => ({
  appendChild(child) {
    const check = (): void => {
      if (container.isConnected) {
        observer.disconnect();
        announce(container as Element);
      }
    };
    const observer = new MutationObserver(check);
    appendChildren(container, [child]);
    observer.observe(document, { childList: true, subtree: true });
    check();
    return child;
  },
});
