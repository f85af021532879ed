import { inUpdate } from "../schedule.ts";
import type { ComponentSlot, Slot } from "../slot.ts";
import { appendChildren } from "./children.ts";
import { recordChildren } from "./record.ts";

export interface RenderOutput {
  /** Holds the nodes of the roots, but for those that must not leave the page. */
  fragment: DocumentFragment;
  roots: Slot[];
}

/** Calls a component's `render()`, and collects what it builds. */
export const runRender = (owner: ComponentSlot): RenderOutput => {
  const render = { owner, drafts: [], maker: "" };
  const fragment = document.createDocumentFragment();
  inUpdate(() => appendChildren(fragment, [owner.instance!.render()]), render);
  owner.drafts = render.drafts;
  // An empty text node keeps the place of a component that shows nothing.
  if (!fragment.firstChild) fragment.append("");
  return { fragment, roots: recordChildren(fragment) };
};
