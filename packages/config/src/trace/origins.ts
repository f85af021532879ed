import { types } from "node:util";
import type { Caller, Place } from "@tagwise/problems";

/** The components that were running, innermost first. */
export interface Chain extends Caller {
  props?: object;
  outer?: Chain;
}

/** A place in the source, and the components that were running there. */
export interface Site {
  place: Place;
  chain?: Chain;
}

/** One setting of a key or an item. */
export interface Origin extends Site {
  value: unknown;
}

export type Key = string | number;

export function isContainer(value: unknown): value is Record<Key, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether two values are the same, though one of them may be a named scalar. */
export function isSame(a: unknown, b: unknown): boolean {
  const plain = (value: unknown): unknown =>
    types.isBoxedPrimitive(value) ? (value as object).valueOf() : value;
  return Object.is(plain(a), plain(b));
}

/** An own key's value, without running a getter. */
export function peek(container: unknown, key: Key): unknown {
  return isContainer(container)
    ? Object.getOwnPropertyDescriptor(container, key)?.value
    : undefined;
}

/** Where values were set. It is kept beside the values, which stay as they are. */
export class Origins {
  /** Where each object or element was written. */
  readonly made: WeakMap<object, Origin> = new WeakMap();
  // Sets, since one origin reaches a key by many ways when a base is spread again and again.
  readonly #histories = new WeakMap<object, Map<string, Set<Origin>>>();

  /** Every setting of a key, oldest first. */
  history(container: unknown, key: Key): Origin[] {
    return isContainer(container)
      ? [...(this.#histories.get(container)?.get(String(key)) ?? [])]
      : [];
  }

  /** Whether the last setting is the value now there: code that is not traced may have changed it. */
  isCurrent(container: unknown, key: Key): boolean {
    const last = this.history(container, key).at(-1);
    return last !== undefined && isSame(last.value, peek(container, key));
  }

  /** `container`, or the props that it seems to be the rest of: `...rest` is made where nothing is traced. */
  holderOf(container: unknown, key: Key, { chain }: Site): unknown {
    const isRest =
      typeof key === "string" &&
      this.history(container, key).length === 0 &&
      this.isCurrent(chain?.props, key) &&
      isSame(peek(chain?.props, key), peek(container, key));
    return isRest ? chain?.props : container;
  }

  /** The history of a key that is being copied at `site`, which stands in for an unknown origin. */
  carried(container: unknown, key: Key, site: Site): Origin[] {
    const holder = this.holderOf(container, key, site);
    const history = this.history(holder, key);
    if (this.isCurrent(holder, key)) return history;
    const value = peek(container, key);
    return [...history, (isContainer(value) && this.made.get(value)) || { ...site, value }];
  }

  add(container: object, key: Key, origins: Origin[]): void {
    const keys = this.#histories.get(container) ?? new Map<string, Set<Origin>>();
    const history = keys.get(String(key)) ?? new Set();
    for (const origin of origins) {
      history.delete(origin);
      history.add(origin);
    }
    this.#histories.set(container, keys.set(String(key), history));
  }
}
