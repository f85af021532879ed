/** Children of one name replace each other. That is meant only where a caller overrides a default. */
import { isSeveral } from "./children.ts";
import { doubt } from "./doubt-listener.ts";
import { createHiddenField } from "./hidden-field.ts";
import { NAMED_LIST, markOf, nameOf } from "./marks.ts";
import { shared } from "./shared.ts";
import type { Data } from "./values.ts";

/** For each element that a component has been given, the call in which it first was. */
const handovers = shared("handovers", createHiddenField<object>);

/** Remembers which elements a component's caller wrote. */
export function noteHandover(props: Data): void {
  const call = {};
  for (const key in props) handOver(props[key], call);
}

function handOver(value: unknown, call: object): void {
  if (typeof value !== "object" || value === null || handovers.get(value)) return;
  if (!isSeveral(value)) {
    if (markOf(value) !== undefined) handovers.set(value, call);
  } else if (value.length > 0) {
    // Noted too, so that a long array that many calls share is read once.
    handovers.set(value, call);
    for (const item of value) handOver(item, call);
  }
}

function keyOf(child: unknown): string | undefined {
  const isNamedList = typeof child === "object" && child && markOf(child) === NAMED_LIST;
  return isNamedList ? Object.keys(child)[0] : nameOf(child);
}

/** For the children of a tag in which a key was set twice. */
export function doubtSiblings(tag: string, children: unknown[]): void {
  const latest = new Map<string, { child: object; among: unknown[] }>();

  function findSlip(among: unknown[]): string | undefined {
    for (const child of among) {
      const key = keyOf(child);
      if (key === undefined) {
        const slip = isSeveral(child) ? findSlip(child) : undefined;
        if (slip) return slip;
        continue;
      }
      const earlier = latest.get(key);
      latest.set(key, { child: child as object, among });
      if (!earlier || isOverride(tag, key, earlier.child, child as object)) continue;
      const isOwnArray = among === earlier.among && among !== children && !markOf(among);
      return isOwnArray ? describeArray(tag) : describeSiblings(tag, key, child as object);
    }
    return undefined;
  }

  const slip = findSlip(children);
  if (slip) doubt(slip);
}

/** A `<step>` in `<steps>` is an item, whoever wrote it. */
function isOverride(tag: string, key: string, earlier: object, later: object): boolean {
  if ([`${key}s`, `${key}es`, key.replace(/y$/, "ies")].includes(tag) && tag !== key) return false;
  const call = handovers.get(later);
  return call !== undefined && call !== handovers.get(earlier);
}

export function describeArray(tag: string): string {
  return (
    `The items of an array in <${tag}> replace each other, so only the last is left. ` +
    `For an array, write <List name="${tag}">.`
  );
}

function describeSiblings(tag: string, key: string, later: object): string {
  if (markOf(later) === NAMED_LIST) {
    return (
      `<${tag}> has "${key}" twice, so only the last <List name="${key}"> is left. ` +
      `Put all the items in one List.`
    );
  }
  return (
    `The <${key}> tags in <${tag}> replace each other, so only the last is left. ` +
    `For an array, put them in a <List name="…">; to combine them, in a <Merge>.`
  );
}
