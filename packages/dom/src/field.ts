/** Fields where an input method is at work, with the value that waits for it to finish. */
const composing = new WeakMap<EventTarget, unknown>();

function trackComposition({ type, target }: Event): void {
  const value = composing.get(target!);
  if (type === "compositionstart") composing.set(target!, undefined);
  else if (composing.delete(target!) && value != null) setValue(target as Element, value);
}

export function watchComposition(field: Element): void {
  field.addEventListener("compositionstart", trackComposition, true);
  field.addEventListener("compositionend", trackComposition, true);
}

/** Sets a field's value without disturbing its caret or its input method. */
export function setValue(element: Element, value: unknown): void {
  const field = element as HTMLInputElement;
  const { value: shown, selectionStart, selectionEnd, selectionDirection } = field;
  if (field.localName === "select") {
    const chosen = [value].flat().map(String);
    if (!field.multiple) field.value = chosen[0]!;
    else {
      for (const option of (element as HTMLSelectElement).options) {
        option.selected = chosen.includes(option.value);
      }
    }
  } else if (composing.has(field)) composing.set(field, value);
  // Loosely, so that the number 1 does not overwrite a "1.0" that is being typed.
  else if (!shown || shown != value) {
    const text = (field.value = String(value));
    if (shown && selectionStart != null) {
      const move = (offset: number): number =>
        offset < shown.length && text.startsWith(shown.slice(0, offset))
          ? offset
          : Math.max(0, offset + text.length - shown.length);
      field.setSelectionRange(move(selectionStart), move(selectionEnd!), selectionDirection!);
    }
  }
}
