import { type Component, Fragment, List, Merge, createObject } from "@tagwise/json-jsx";
import type { DataFile } from "@tagwise/formats";
import type { Path } from "@tagwise/problems";
import type { Position } from "../load/compiled-module.ts";
import { type Chain, type Origin, type Site, Origins, isContainer, peek } from "./origins.ts";
import { traceItems, traceMerge, traceTag } from "./trace-element.ts";

type Pragma = (type: never, props: object | null, ...children: unknown[]) => unknown;

/** A property, an item or a spread, copied at the moment that the literal would copy it. */
interface Part<T> {
  copy: T;
  histories: Origin[][];
}

/** What instrumented code calls. Each does what the code that it replaces would do. */
export interface Hooks {
  keys(at: Position, source: unknown, isSpread: boolean): Part<object>;
  object(at: Position, parts: Part<object>[]): object;
  items(at: Position, source: Iterable<unknown>): Part<unknown[]>;
  array(parts: Part<unknown[]>[]): unknown[];
  assign(at: Position, target: Record<string, unknown>, key: string, value: unknown): unknown;
  element(
    at: Position,
    name: string,
    pragma: Pragma,
    type: unknown,
    props: object | null,
    children: unknown[],
  ): unknown;
}

/** Records where each value of a config is set. */
export class Tracer {
  readonly origins: Origins = new Origins();
  #chain?: Chain;

  hooksFor(file: string): Hooks {
    const { origins } = this;
    const siteAt = ([line, column]: Position): Site => ({
      place: { file, line, column },
      chain: this.#chain,
    });

    /** A key that has no history is set here, even if its value is an object from elsewhere. */
    function historyOf(
      source: unknown,
      key: string | number,
      value: unknown,
      site: Site,
    ): Origin[] {
      const history = origins.history(source, key);
      if (origins.isCurrent(source, key)) return history;
      const made = typeof key === "number" && isContainer(value) && origins.made.get(value);
      return [...history, made || { ...site, value }];
    }

    return {
      keys(at, source, isSpread) {
        const site = siteAt(at);
        const copy = { ...(source as object) };
        return {
          copy,
          histories: Object.entries(copy).map(([key, value]) =>
            historyOf(isSpread ? origins.holderOf(source, key, site) : source, key, value, site),
          ),
        };
      },
      object(at, parts) {
        const object = {};
        for (const { copy, histories } of parts) {
          Object.defineProperties(object, Object.getOwnPropertyDescriptors(copy));
          Object.keys(copy).forEach((key, index) => origins.add(object, key, histories[index]));
        }
        origins.made.set(object, { ...siteAt(at), value: object });
        return object;
      },
      items(at, source) {
        const copy = [...source];
        return {
          copy,
          histories: copy.map((value, index) => historyOf(source, index, value, siteAt(at))),
        };
      },
      array(parts) {
        const array = parts.flatMap(({ copy }) => copy);
        parts
          .flatMap(({ histories }) => histories)
          .forEach((history, index) => origins.add(array, index, history));
        return array;
      },
      assign(at, target, key, value) {
        target[key] = value;
        if (isContainer(target) && /string|number/.test(typeof key))
          origins.add(target, key, [{ ...siteAt(at), value }]);
        return value;
      },
      element: (at, name, pragma, type, props, children) => {
        const site = siteAt(at);
        const result =
          pragma === createObject
            ? this.#evaluate(name, type, props, children, site)
            : pragma(type as never, props, ...children);
        if (isContainer(result) && !origins.made.has(result))
          origins.made.set(result, { ...site, value: result });
        return result;
      },
    };
  }

  #evaluate(
    name: string,
    type: unknown,
    props: object | null,
    children: unknown[],
    site: Site,
  ): unknown {
    const { origins } = this;
    const isBuiltIn = type === List || type === Merge || type === Fragment;
    const isComponent = typeof type === "function" && !isBuiltIn;
    const called = isComponent
      ? this.#following(type as Component, name, props, children, site)
      : type;
    const result = createObject(called as string, props, ...children);
    if (isComponent || !isContainer(result)) return result;

    if (Array.isArray(result)) traceItems(origins, result, children, site);
    else if (type === Merge) traceMerge(origins, result, children, site);
    else if (type !== List) traceTag(origins, result, props, children, site);
    else {
      const [[key, value]] = Object.entries(result);
      origins.add(result, key, [{ ...site, value }]);
      traceItems(origins, value as unknown[], children, site);
    }
    return result;
  }

  /** `component`, with its place on the chain while it runs, and with the origins of its props. */
  #following(
    component: Component,
    name: string,
    given: object | null,
    children: unknown[],
    site: Site,
  ): Component {
    return (props) => {
      const { origins } = this;
      for (const key of Object.keys(props)) {
        if (key !== "children") origins.add(props, key, origins.carried(given, key, site));
      }
      traceItems(origins, peek(props, "children") as unknown[], children, site);
      return this.within({ name, place: site.place, props }, () => component(props));
    };
  }

  /** Runs a component, with it on the chain. */
  within<T>(component: Chain, run: () => T): T {
    const outer = this.#chain;
    this.#chain = { ...component, outer };
    try {
      return run();
    } finally {
      this.#chain = outer;
    }
  }

  addData({ value: root, placeOf }: DataFile): void {
    const { origins } = this;
    const seen = new Set<unknown>();
    (function visit(container: unknown, path: Path): void {
      if (!isContainer(container) || seen.has(container)) return;
      seen.add(container);
      for (const [key, value] of Object.entries(container)) {
        const inner = [...path, Array.isArray(container) ? Number(key) : key];
        const place = placeOf(inner);
        if (place) origins.add(container, key, [{ value, place }]);
        visit(value, inner);
      }
    })(root, []);
  }
}
