import { draft } from "./children.ts";
import { VIEW, type Component, type Mounted } from "./component.ts";
import { createFragment } from "./create-fragment.ts";
import { keepFocus } from "./focus.ts";
import { markRoots } from "./mark-roots.ts";
import { patchList, readDraft } from "./patch.ts";
import { setRef } from "./ref.ts";
import { rendering, runUpdate, update, whenIdle, within, type Render } from "./schedule.ts";
import { nodesOf, rootOf, type ComponentClass, type Props, type Slot } from "./slot.ts";
import { fill, settle, settleChildren } from "./settle.ts";
import { live, placeholderFor } from "./stand-in.ts";

const previouslyNested = new WeakMap<Slot, [was: Slot[], now: Slot[]]>();

export function createComponent(
  type: ComponentClass,
  props: Props,
  children: unknown[],
  key: unknown,
): Node {
  const slot = Object.assign(draft(type), { props, children, key });
  rendering?.nested.push(slot);
  // Which instance this is can be told only when the whole of the parent's JSX is known.
  if (rendering?.again) {
    previouslyNested.set(slot, [rendering.owner.nested!, rendering.nested]);
    return placeholderFor(slot);
  }
  runUpdate(() => mount(slot));
  const nodes = nodesOf(slot);
  return nodes[1] ? nodes[0]!.parentNode! : nodes[0]!.parentNode!.removeChild(nodes[0]!);
}

/** For a component that is needed before its place is known: goes by class, key and order. */
export function mountEarly(slot: Slot): void {
  const [was, now] = previouslyNested
    .get(slot)!
    .map((list) => list.filter(({ type, key }) => type === slot.type && key === slot.key));
  const twin = was![now!.indexOf(slot)];
  if (twin && twin.used !== update) updateComponent(twin, slot);
  else mount(slot);
}

export function mount(slot: Slot): void {
  slot.draft = false;
  const { ref, ...props } = slot.props!;
  // Nodes that a constructor makes are the component's to keep, not the parent's to patch.
  const instance: Component & Mounted = (slot.instance = within(
    undefined,
    () => new (slot.type as ComponentClass)(props, slot.children!),
  ));
  instance.props ??= props;
  if (!instance.children?.length) instance.children = slot.children as [];
  instance[VIEW] = {
    root: () => slot.slots! && rootOf(slot),
    refresh: (callback) =>
      whenIdle(() => {
        runUpdate(() => keepFocus(() => render(slot)));
        callback?.();
      }),
  };
  render(slot);
  setRef(ref, slot);
}

export function updateComponent(slot: Slot, next: Slot): void {
  const { ref, ...props } = next.props!;
  if (ref !== slot.props!.ref) setRef(ref, slot);
  next.draft = false;
  next.twin = slot;
  slot.props = next.props;
  slot.children = next.children;
  Object.assign(slot.instance!, { props, children: next.children });
  render(slot);
}

function render(slot: Slot): void {
  const instance = slot.instance!;
  const old = slot.slots;
  const pass: Render = { owner: slot, again: !!old, drafts: [], placeholders: [], nested: [] };
  slot.used = update;
  slot.busy = true;
  try {
    const output = within(pass, () => {
      const fragment = createFragment(null, instance.render());
      // An empty text node keeps the place of a component that shows nothing.
      return fragment.firstChild ? fragment : createFragment(null, "");
    });
    within(undefined, () => {
      if (old) {
        const first = old.flatMap(nodesOf).find((node) => node.parentNode);
        slot.slots = patchList(first?.parentNode, old, readDraft(output), output, slot.keyed, first?.previousSibling);
      } else slot.slots = settleChildren(output);
      // What the render made and did not show, such as the children of a closed panel.
      for (const nested of pass.nested) if (nested.draft) mountEarly(nested);
      pass.drafts.forEach(settle);
      pass.placeholders.forEach(fill);
    });
    slot.nested = pass.nested.map((nested) => nested.twin ?? nested);
    for (const root of old ?? []) {
      // A root of its own stays linked, so that whoever still holds it gets the new one.
      if (root.owner !== slot && root.host === slot) root.host = undefined;
    }
  } finally {
    slot.busy = false;
    for (const root of slot.slots ?? []) root.host = slot;
  }
  markRoots(slot);
  whenIdle(() => (instance.children = instance.children.map(live)));
}
