import { announce } from "./patch/attach.ts";
import { appendChildren } from "./build/children.ts";
import { refuse } from "./refuse.ts";
import { slotOf } from "./slot.ts";
import type { Child } from "./types.ts";

/** A place in the page to put components. */
export interface Root {
  /** Appends `child`, then fires `attach` on the components in it once they are in the document. */
  appendChild<T extends Child>(child: T): T;
}

/** Wraps `container`, whose present content stays, so that components hear of being attached. */
export const createRoot = (container: Element | DocumentFragment): Root => ({
  appendChild(child) {
    if (!container) refuse("createRoot has no container", "Give an element");
    const check = (): void => {
      if (!container.isConnected) return;
      observer.disconnect();
      announce(container);
    };
    const observer = new MutationObserver(check);
    // What is there already must not take the focus for the sake of `autofocus`.
    for (const old of container.querySelectorAll("[autofocus]")) slotOf(old).wantsFocus = false;
    appendChildren(container, [child]);
    observer.observe(document, { childList: true, subtree: true });
    check();
    return child;
  },
});
