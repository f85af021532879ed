import { textOf } from "../build/record.ts";
import { rawHtmlOf } from "../element/props.ts";
import { nodesOf, rootOf, type ElementSlot } from "../slot.ts";
import { place } from "./place.ts";

/**
 * Plain text and raw HTML get rewritten whole: by jQuery's `.text()`, or by typing in an editable
 * element. This deals with such content, unless it can be patched node by node, and says if it did.
 */
export const patchWholeText = (slot: ElementSlot, draft: ElementSlot, text: string): boolean => {
  const { node } = slot;
  const isHtml = !!rawHtmlOf(draft.props);
  if (text === textOf(slot) && isHtml === !!rawHtmlOf(slot.props)) return true;

  const isEditable = node.isContentEditable;
  const wasRewritten = text && slot.children.some((child) => !rootOf(child).parentNode);
  if (!isEditable && !wasRewritten) return false;

  // A render that echoes what was typed must not disturb the caret.
  const isShown = isEditable && text === (isHtml ? node.innerHTML : node.textContent);
  if (!isShown) place(node, [...node.childNodes], draft.children.flatMap(nodesOf));
  slot.children = draft.children;
  return true;
};
