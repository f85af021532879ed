import type { Caller, Path, Place } from "@tagwise/problems";
import { type Origin, type Origins, isContainer, peek } from "./origins.ts";

/** A value, the place that set it, and the components that led there, innermost first. */
export interface Setting {
  value: unknown;
  place: Place;
  components: Caller[];
}

export interface Provenance extends Setting {
  /**
   * How many steps of the path `place` accounts for. It is short of the whole
   * path where code that is not followed, such as `map` or a package, made the rest.
   */
  knownSteps: number;
  /** Earlier values at this path, latest first. */
  overrode: Setting[];
}

function toSetting({ value, place, chain }: Origin): Setting {
  const components: Caller[] = [];
  for (let link = chain; link; link = link.outer)
    components.push({ name: link.name, place: link.place });
  return { value, place, components };
}

/** Where the value at `path` under `root` came from. */
export function findOrigin(origins: Origins, root: Origin, path: Path): Provenance {
  const start = (isContainer(root.value) && origins.made.get(root.value)) || root;
  const earlier = new Set<Origin>();
  const visited = new Map<Origin, Set<number>>();

  function descend(
    from: Origin,
    depth: number,
  ): { origin: Origin; knownSteps: number } | undefined {
    let [origin, knownSteps, value] = [from, depth, from.value];
    const overridden: [Origin, number][] = [];
    for (let index = depth; index < path.length && value !== undefined; index++) {
      const history = origins.history(value, path[index]);
      const current = origins.isCurrent(value, path[index]) ? history.pop() : undefined;
      for (const old of history) overridden.push([old, index + 1]);
      value = peek(value, path[index]);
      const known = current ?? (isContainer(value) ? origins.made.get(value) : undefined);
      if (known) [origin, knownSteps] = [known, index + 1];
    }
    // An object that was replaced whole may have held a value at this path too.
    for (const [old, oldDepth] of overridden) {
      if (visited.get(old)?.has(oldDepth)) continue;
      visited.set(old, (visited.get(old) ?? new Set<number>()).add(oldDepth));
      const found = descend(old, oldDepth);
      if (found && found.origin.value !== undefined) earlier.add(found.origin);
    }
    if (value === undefined && from !== start) return undefined;
    return { origin: knownSteps === path.length ? origin : { ...origin, value }, knownSteps };
  }

  const { origin, knownSteps } = descend(start, 0)!;
  earlier.delete(origin);
  return { ...toSetting(origin), knownSteps, overrode: [...earlier].reverse().map(toSetting) };
}
