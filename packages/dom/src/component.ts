import { whenIdle } from "./schedule.ts";
import type { Instance } from "./slot.ts";
import type { Child } from "./types.ts";

/** A component with state. Subclasses define `render()`. */
export abstract class Component<Props = object, State = object> {
  declare props: Props;
  /** The children as one flat list, without `null`, `undefined` and booleans. */
  declare children: Child[];
  declare state: State;
  /**
   * The root node, once the first render is over: for a fragment its first
   * element, and for `null` an empty text node.
   */
  declare element: HTMLElement;

  constructor(props: Props, children?: Child[]) {
    this.props = props;
    this.children = children!;
    this.state = {} as State;
  }

  /** Merges `partial` into the state, renders again at once, then calls back. */
  setState(
    partial?: Partial<State> | ((state: State, props: Props) => Partial<State>),
    callback?: () => void,
  ): void {
    const change = typeof partial === "function" ? partial(this.state, this.props) : partial;
    this.state = { ...this.state, ...change };
    // Absent in a constructor, whose first render is still to come. It comes from the
    // runtime that made the instance, since a bundle may hold both our ESM and our CommonJS.
    const render = (this as Pick<Instance, "_render">)._render;
    whenIdle(() => {
      render?.();
      callback?.call(this);
    });
  }

  abstract render(): Child;
}
