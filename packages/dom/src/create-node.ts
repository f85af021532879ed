import { appendChildren, draft, insideOf } from "./children.ts";
import { setValue, watchComposition } from "./field.ts";
import { rawHtml, setProps } from "./props.ts";
import { setRef } from "./ref.ts";
import { rendering } from "./schedule.ts";
import type { Props, Slot } from "./slot.ts";
import { SHARED_TAG, SVG, SVG_TAG } from "./svg.ts";

export function isField(tag: unknown): boolean {
  return tag === "input" || tag === "textarea" || tag === "select";
}

export function createNode(tag: string, props: Props, children: unknown[], key: unknown): Element {
  const namespace = SVG_TAG.test(tag) ? SVG : (props.xmlns as string);
  const element = namespace
    ? document.createElementNS(namespace, tag)
    : document.createElement(tag, props.is ? { is: props.is as string } : undefined);
  let slot: Slot | undefined;
  if (rendering || SHARED_TAG.test(tag)) {
    slot = draft(tag, element);
    slot.props = props;
    slot.key = key;
    slot.draft = !!rendering;
  }
  setProps(element, props, rendering);
  if (rawHtml(props) != null) element.innerHTML = rawHtml(props)!;
  if (children.length) appendChildren(insideOf(element, tag), children);
  if (isField(tag)) {
    const { defaultValue, value = defaultValue } = props;
    if (defaultValue != null) (element as HTMLInputElement).defaultValue = defaultValue as string;
    // Last, since a value depends on the options, the type and the range.
    if (value != null) setValue(element, value);
    if (rendering) watchComposition(element);
  }
  if (props.ref && !rendering) setRef(props.ref, slot ?? { node: element });
  return element;
}
