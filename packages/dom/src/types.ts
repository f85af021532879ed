/** What JSX may hold between its tags, and what a component may return. */
export type Child = Node | string | number | bigint | boolean | null | undefined | Iterable<Child>;

/** A function that is called with the node, or an object whose `current` is set to it. */
export type Ref<T> = ((value: T) => void) | { current?: T | null };
