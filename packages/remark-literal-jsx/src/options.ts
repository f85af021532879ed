import { type Allow, hydrate } from "@tagwise/literal-jsx";

export interface Options {
  /**
   * The components that pages may use: their names, or the object given to react-markdown. With
   * it, an unknown name is an error before rendering, and a component may have a lower-case name.
   */
  components?: readonly string[] | Readonly<Record<string, unknown>>;
  /** Widens the safe list, as for `hydrate`. */
  allow?: Allow;
}

export interface Settings {
  names?: Set<string>;
  allow?: Allow;
}

export function readOptions(options: Options | null | undefined): Settings {
  const { components, allow, ...unknown } = options ?? {};
  const [stray] = Object.keys(unknown);
  if (stray) throw new TypeError(`remarkLiteralJsx takes components and allow, not "${stray}".`);
  if (components !== undefined && Object(components) !== components) {
    throw new TypeError("components must be an array of names, or an object of components.");
  }
  // A wrong `allow` throws now, rather than at the first page that has a tag.
  hydrate("null", { createElement: () => null, allow });
  const names = Array.isArray(components) ? components : components && Object.keys(components);
  return { names: names && new Set(names), allow };
}
