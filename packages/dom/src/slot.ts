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
  /** The last update that matched it or named it, and so may not match it again. */
  used?: number;
  /** Made by a render, and not yet matched with the page or settled as new. */
  draft?: boolean;
  /** What it was matched with. */
  twin?: Slot;
  /** The component that has it as a root. */
  host?: Slot;
  /** Where we last put the node, to tell our own moves from other code's. */
  home?: Node;

  key?: unknown;
  /** The names of the function components that returned it. */
  via?: string;
  /** How many children each enclosing JSX expression has, and which of them this is. */
  shape?: string;
  position?: string;
  /** The last list of children that it was seen in. */
  list?: number;

  /** What the last render gave, which the next is compared with. */
  props?: Props;
  attributes?: Record<string, string>;
  text?: string;
  slots?: Slot[];

  instance?: Component;
  children?: unknown[];
  /** The class components that this one's last render made. */
  nested?: Slot[];
  /** Whether it is inside something that has a key. */
  keyed?: boolean;
  busy?: boolean;
  attached?: boolean;
  /** The `class` that a component was given, and the roots that got it. */
  classes?: [names: string[], roots: Element[]];
}

export const SLOT: unique symbol = Symbol();
export type Slotted = ChildNode & { [SLOT]?: Slot; component?: Component };

export function slotOf(node: Slotted): Slot {
  const slot = (node[SLOT] ??= { node });
  return slot.twin ?? slot;
}

export function nodesOf(slot: Slot): Slotted[] {
  return slot.node ? [slot.node] : slot.slots!.flatMap(nodesOf);
}

export function elementsOf(slot: Slot): Element[] {
  return nodesOf(slot).filter((node) => node.nodeType === 1) as Element[];
}

export function rootOf(slot: Slot): ChildNode {
  return slot.node ?? elementsOf(slot)[0] ?? nodesOf(slot)[0]!;
}
