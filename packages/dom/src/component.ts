import type { Child } from "./types.ts";

/** Shared by every copy of this package, since a bundle may hold both its ESM and its CommonJS. */
export const VIEW: unique symbol = Symbol.for("tagwise.dom.view");

/** How a mounted component reaches its nodes. */
export interface View {
  root(): ChildNode;
  refresh(callback?: () => void): void;
}

export type Mounted = { [VIEW]?: View };

/** A component with state. Subclasses define `render()`. */
export abstract class Component<Props = object, State = object> {
  declare props: Props;
  /** The children as one flat list, without `null`, `undefined` and booleans. */
  declare children: Child[];
  declare state: State;

  constructor(props: Props, children: Child[] = []) {
    this.props = props;
    this.children = children;
    this.state = {} as State;
  }

  /**
   * The root node, once the first render is over: for a fragment its first
   * element, and for `null` an empty text node.
   */
  get element(): HTMLElement {
    return (this as Mounted)[VIEW]?.root() as HTMLElement;
  }

  /** Merges `partial` into the state, renders again at once, then calls back. */
  setState(
    partial?: Partial<State> | ((state: State, props: Props) => Partial<State>),
    callback?: () => void,
  ): void {
    const change = typeof partial === "function" ? partial(this.state, this.props) : partial;
    this.state = { ...this.state, ...change };
    const view = (this as Mounted)[VIEW];
    if (view) view.refresh(callback?.bind(this));
    else callback?.call(this);
  }

  abstract render(): Child;
}
