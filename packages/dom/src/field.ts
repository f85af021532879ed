import { matcher } from "./memoize.ts";
import { slotOf } from "./slot.ts";

export const isField: (tag: string) => boolean = matcher(/^(input|select|textarea)$/);

export const watchComposition = (field: Element): void => {
  const slot = slotOf(field);
  field.addEventListener("compositionstart", () => (slot.composition = []));
  field.addEventListener("compositionend", () => {
    const [value] = slot.composition ?? [];
    slot.composition = undefined;
    if (value != null) setValue(field, value);
  });
};

/** Sets a field's value without disturbing its caret or its input method. */
export const setValue = (element: Element, value: unknown): void => {
  const field = element as HTMLInputElement;
  const {
    value: shown,
    selectionStart: caret,
    options,
  } = field as HTMLInputElement & { options?: HTMLOptionElement[] };
  if (options) {
    for (const option of options)
      option.selected = [value].flat().map(String).includes(option.value);
  } else if (slotOf(field).composition) slotOf(field).composition = [value];
  // Loosely, so that the number 1 does not overwrite a "1.0" that is being typed. Nor may ""
  // overwrite a half-typed number or date, whose value is "" too.
  else if (shown != (shown ? value : `${value}`)) {
    const text = (field.value = `${value}`);
    if (caret != null && caret < shown.length) {
      // The caret moves only with a change that comes before it.
      field.selectionEnd =
        caret + (text.slice(0, caret) === shown.slice(0, caret) ? 0 : text.length - shown.length);
    }
  }
};
