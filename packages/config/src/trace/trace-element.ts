/** Works out, from an element's inputs and its result, which input set each part of the result. */
import { Fragment, createObject } from "@tagwise/json-jsx";
import { type Origin, type Site, type Origins, isContainer, isSame, peek } from "./origins.ts";

/** A child, and where it was written. */
interface Child {
  value: unknown;
  history: Origin[];
}

function itemsOf(origins: Origins, items: unknown[], site: Site): Child[] {
  return Array.from(items, (value, index) => ({
    value,
    history: origins.carried(items, index, site),
  }));
}

/** The runtime keeps tag names and kinds of array to itself, so these two ask it by experiment. */
function standsForItems(value: unknown): value is unknown[] {
  return Array.isArray(value) && createObject(Fragment, null, value)[0] !== value;
}

function tagNameOf(value: object): string | undefined {
  if (Object.values(Object.getOwnPropertyDescriptors(value)).some(({ get }) => get))
    return undefined;
  const parent = createObject("parent", null, value);
  if (Object.getPrototypeOf(parent) !== Object.prototype) return undefined;
  const [key] = Object.keys(parent);
  return key !== undefined && isSame(parent[key], value) ? key : undefined;
}

function objectChildren(origins: Origins, children: unknown[], site: Site): Child[] {
  return itemsOf(origins, children, site).flatMap((child) => {
    if (standsForItems(child.value))
      return objectChildren(origins, child.value, child.history.at(-1)!);
    return isContainer(child.value) ? [child] : [];
  });
}

/** `result` holds some of `children` and of their items, in order. */
export function traceItems(
  origins: Origins,
  result: unknown[],
  children: unknown[],
  site: Site,
): void {
  let next = 0;
  (function match(items: unknown[], outer: Site, open: unknown[]): void {
    for (const { value, history } of itemsOf(origins, items, outer)) {
      if (next < result.length && isSame(value, result[next])) origins.add(result, next++, history);
      else if (Array.isArray(value) && !open.includes(value))
        match(value, history.at(-1)!, [...open, value]);
    }
  })(children, site, []);
}

export function traceTag(
  origins: Origins,
  result: object,
  props: object | null,
  children: unknown[],
  site: Site,
): void {
  for (const key of Object.keys(props ?? {})) {
    if (key !== "children" && peek(props, key) !== undefined)
      origins.add(result, key, origins.carried(props, key, site));
  }
  for (const child of objectChildren(origins, children, site)) {
    const value = child.value as object;
    const written = child.history.at(-1)!;
    const name = tagNameOf(value);
    if (name !== undefined) origins.add(result, name, [origins.made.get(value) ?? written]);
    else
      for (const key of Object.keys(value))
        origins.add(result, key, origins.carried(value, key, written));
  }
}

export function traceMerge(
  origins: Origins,
  result: object,
  children: unknown[],
  site: Site,
): void {
  traceLayers(origins, result, objectChildren(origins, children, site));
}

function traceLayers(origins: Origins, result: object, layers: Child[]): void {
  for (const key of Object.keys(result)) {
    const value = peek(result, key);
    const setters = layers
      .filter((layer) => peek(layer.value, key) !== undefined)
      .map((layer) => ({
        value: peek(layer.value, key),
        history: origins.carried(layer.value, key, layer.history.at(-1)!),
      }));
    if (setters.length === 0) continue;
    if (isSame(value, setters.at(-1)!.value)) {
      origins.add(
        result,
        key,
        setters.flatMap(({ history }) => history),
      );
      continue;
    }
    // A new object: the last run of objects was merged into it, and overrode only what came before.
    const first = setters.findLastIndex((setter) => !isBag(setter.value)) + 1;
    const [replaced, merged] = [setters.slice(0, first), setters.slice(first)];
    if (merged.length === 0 || !isContainer(value)) continue;
    origins.add(result, key, [
      ...replaced.flatMap(({ history }) => history),
      ...merged.flatMap(({ history }) => history.slice(0, -1)),
      { ...merged.at(-1)!.history.at(-1)!, value },
    ]);
    traceLayers(origins, value, merged);
  }
}

function isBag(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}
