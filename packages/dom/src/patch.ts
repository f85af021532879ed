import { insideOf, unitOf } from "./children.ts";
import { isField } from "./create-node.ts";
import { setValue } from "./field.ts";
import { listen } from "./listen.ts";
import { match } from "./match.ts";
import { mergeAttributes } from "./merge-attributes.ts";
import { place } from "./place.ts";
import { isAttribute, isHandler, rawHtml, setProperty } from "./props.ts";
import { setRef } from "./ref.ts";
import { updateComponent } from "./render-component.ts";
import { settle } from "./settle.ts";
import { nodesOf, slotOf, type Props, type Slot } from "./slot.ts";
import { isPlaceholder, makeStandIn } from "./stand-in.ts";

/** A draft's children. Its placeholders have then done their job, and are taken out. */
export function readDraft(draft: ParentNode): Slot[] {
  const children = [...draft.childNodes];
  for (const child of children) if (isPlaceholder(child)) draft.removeChild(child);
  return [...new Set(children.map(unitOf))];
}

/** Turns the `old` children of `parent` into the `next`, and gives the slots that then show. */
export function patchList(
  parent: ParentNode | null | undefined,
  old: Slot[],
  next: Slot[],
  draft: ParentNode,
  keyed?: boolean,
  after?: Node | null,
): Slot[] {
  const twins = match(old, next, parent, keyed);
  const slots = next.map((slot) => {
    const twin = twins.get(slot);
    if (twin && slot.draft) patch(twin, slot, keyed);
    else settle(slot);
    return slot.twin ?? slot;
  });
  if (parent) place(parent, old.flatMap(nodesOf), slots.flatMap(nodesOf), draft, after);
  return slots;
}

function patch(slot: Slot, next: Slot, keyed?: boolean): void {
  slot.keyed = keyed || slot.key != null;
  slot.shape = next.shape;
  slot.position = next.position;
  if (!slot.node) return updateComponent(slot, next);
  next.draft = false;
  if (next.props) patchElement(slot, next);
  else if (slot.text !== next.text && (slot.text = next.text) !== slot.node.nodeValue) {
    slot.node.nodeValue = next.text!;
  }
  next.twin = slot;
  makeStandIn(next.node!);
}

function patchElement(slot: Slot, next: Slot): void {
  const element = slot.node as HTMLSelectElement;
  const was = slot.props!;
  const now = (slot.props = next.props!);
  const choices = (): string =>
    slot.type === "select" ? [...element.options].map((option) => option.value).join() : "";
  const oldChoices = choices();
  mergeAttributes(slot, next.node as Element);
  for (const name in { ...was, ...now }) {
    const value = now[name];
    if (value === was[name]) continue;
    if (isHandler(name, value)) listen(element, name);
    else if (name === "ref") setRef(value, slot);
    else if (isAttribute(name)) setProperty(element, name, value);
  }
  patchContent(slot, next, was);
  if (isField(slot.type) && (now.value ?? was.value) != null) {
    const value = now.value ?? "";
    if (`${value}` !== `${was.value}` || choices() !== oldChoices) setValue(element, value);
  }
}

/** The whole of an element's content as one string, if it is only text or only raw HTML. */
function contentOf(props: Props, slots: Slot[]): string | undefined {
  const texts = slots.map((slot) => slot.text);
  return rawHtml(props) ?? (texts.includes(undefined) ? undefined : texts.join(""));
}

function patchContent(slot: Slot, next: Slot, oldProps: Props): void {
  const element = slot.node as HTMLElement;
  const parent = insideOf(element, slot.type);
  const draft = insideOf(next.node as Element, slot.type);
  const slots = readDraft(draft);
  let old = slot.slots!;
  const isHtml = rawHtml(next.props!) != null;
  const was = contentOf(oldProps, old);
  const now = contentOf(next.props!, slots);
  // Text and HTML get rewritten whole: by jQuery's .text(), or by typing in an editable element.
  if (was != null && now != null && isHtml === (rawHtml(oldProps) != null)) {
    if (was === now) return;
    const editable = element.isContentEditable;
    if (editable && now === (isHtml ? element.innerHTML : element.textContent)) {
      draft.replaceChildren();
      slot.slots = slots;
      return;
    }
    if (editable || old.some(({ node }) => node?.parentNode !== parent)) {
      old = [...parent.childNodes].map(slotOf);
    }
  }
  slot.slots = patchList(parent, old, slots, draft, slot.keyed);
}
