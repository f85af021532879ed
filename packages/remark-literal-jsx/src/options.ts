import { type Allow, hydrate } from "@tagwise/literal-jsx";

export interface Options {
  /**
   * The components that pages may use: their names, or the object given to react-markdown. With
   * it, an unknown name is an error before rendering, and a component may have a lower-case name.
   */
  components?: readonly string[] | Readonly<Record<string, unknown>>;
  /** Widens the safe list, as for `hydrate`. */
  allow?: Allow;
  /**
   * What the HTML tree is for. With `"jsx"` it suits hast-util-to-jsx-runtime alone, and with
   * `"html"` components stay placeholders. Without it the tree is plain, and react-markdown and
   * rehype-react still render components.
   */
  output?: "html" | "jsx";
}

export interface Settings {
  names?: Set<string>;
  allow?: Allow;
  output?: Options["output"];
}

export function readOptions(options: Options | null | undefined): Settings {
  const { components, allow, output, ...unknown } = options ?? {};
  const [stray] = Object.keys(unknown);
  if (stray) {
    throw new TypeError(`remarkLiteralJsx takes components, allow and output, not "${stray}".`);
  }
  if (output !== undefined && output !== "html" && output !== "jsx") {
    throw new TypeError('output must be "html" or "jsx".');
  }
  if (components !== undefined && Object(components) !== components) {
    throw new TypeError("components must be an array of names, or an object of components.");
  }
  // A wrong `allow` throws now, rather than at the first page that has a tag.
  hydrate("null", { createElement: () => null, allow });
  const names = Array.isArray(components) ? components : components && Object.keys(components);
  return { names: names && new Set(names), allow, output };
}
