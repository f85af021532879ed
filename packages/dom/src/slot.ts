import type { Component } from "./component.ts";

export type Props = Record<string, unknown>;
export type ComponentClass = new (props: Props, children: unknown[]) => Component;

/** What is remembered about one node, or about one class component and the nodes it gave. */
export interface Slot {
  /** Absent for a component. */
  node?: ChildNode;
  /** A tag, a class, or "" for text. Absent for a node that other code made. */
  type?: string | ComponentClass;
  /** The component whose render made it. */
  owner?: Slot;
  /** The update that made it. */
  born?: number;
  /** The last update that matched it or was given it, and so may not match it again. */
  used?: number;
  /** Made by a render, and not yet patched in. */
  draft?: boolean;
  /** The old slot that a draft is the next version of. */
  twin?: Slot;
  /** The component that has it as a root. */
  host?: Slot;
  /** Where we last put the node, to tell our own moves from other code's. */
  parent?: Node;

  /** Tells owners apart. */
  id?: number;
  key?: unknown;
  /** Whether it, or something round it, has a key. */
  keyed?: boolean;
  /** The names of its type and of the function components that returned it. A twin has the same. */
  name?: string;
  /** How many children each enclosing JSX expression has, and which of them this is. */
  shape?: string;
  position?: string;
  /** The last list of children that it was seen in. */
  list?: number;

  // What the last render gave, which the next is compared with.
  props?: Props;
  attrs?: Record<string, string>;
  slots?: Slot[];
  /** The content as one string, if it is only text; or "\0" and its raw HTML. */
  text?: string;

  /** Set while an input method is at work in a field: the value that waits for its end. */
  composition?: [value?: unknown];
  /** Whether `attach` has fired for this component, or on this node. */
  attached?: boolean;

  component?: Component;
  children?: unknown[];
  /** Whether the component is rendering or being patched. */
  active?: boolean;
  /** What the component's latest render made. */
  drafts?: Slot[];
  /** In a re-render, the components that the render before made. */
  nested?: Set<Slot>;
  /** The old component of the same class, key and order. */
  previous?: Slot;
  /** The `class` that the component last added to its roots. */
  class?: unknown;
}

export const SLOT: unique symbol = Symbol();
export type Slotted = ChildNode & { [SLOT]?: Slot; component?: Component };

export const slotOf = (node: Slotted): Slot => (node[SLOT] ??= { node }).twin ?? node[SLOT];

export const nodesOf = (slot: Slot): Slotted[] =>
  slot.node ? [slot.node] : (slot.slots ?? []).flatMap(nodesOf);

export const isElement = (node: Node): node is Element & Slotted => node.nodeType === 1;

/** Where an element's children go. */
export const insideOf = (element: Element, tag: unknown): ParentNode =>
  tag === "template" ? (element as HTMLTemplateElement).content : element;

export const rootOf = (slot: Slot): ChildNode =>
  slot.node ?? nodesOf(slot).find(isElement) ?? nodesOf(slot)[0]!;
