import { appendChildren, draft } from "./children.ts";
import { isField, setValue, watchComposition } from "./field.ts";
import { setProps, setRef } from "./props.ts";
import { rendering } from "./schedule.ts";
import { insideOf, type Props } from "./slot.ts";
import { createInNamespace } from "./svg.ts";

export const createNode = (
  type: string,
  props: Props,
  children: unknown[],
  key: unknown,
): Element => {
  const node = createInNamespace(type, props);
  const html = (props.dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html;
  const value = props.value ?? props.defaultValue;
  if (rendering) draft(type, node, html && "\0" + html, props, key);
  setProps(node, type, props);
  if (html) node.innerHTML = html;
  appendChildren(insideOf(node, type), type === "textarea" ? [value ?? children] : children);
  if (isField(type)) {
    // Last, since a value depends on the options, the type and the range.
    if (value != null) setValue(node, value);
    if (rendering) watchComposition(node);
  }
  if (!rendering) setRef(props.ref, { node });
  return node;
};
