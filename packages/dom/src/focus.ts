/** The focused element, as seen from the document or the shadow tree that `node` is in. */
export function focusedElement(node: Node): Element | null | undefined {
  return (node.getRootNode() as Document).activeElement;
}

/** Gives the focus back if `work` had to move the focused element to another parent. */
export function keepFocus(work: () => void): void {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  work();
  if (focused !== document.body && document.activeElement === document.body) {
    (focused as HTMLElement | null)?.focus({ preventScroll: true });
  }
}
