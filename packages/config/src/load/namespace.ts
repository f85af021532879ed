import { types } from "node:util";
import { TagwiseError, nearest } from "@tagwise/problems";
import type { StaticImport } from "./compiled-module.ts";

export type Namespace = Record<string, unknown>;

/** What `import` sees of data: all of it as the default, and its keys by name. */
export function namespaceOfData(value: unknown): Namespace {
  const keys = typeof value === "object" && !Array.isArray(value) ? value : {};
  return { __proto__: null, ...keys, default: value };
}

/** What `import` sees of whatever `require` gave. */
export function namespaceOfExports(exports: unknown): Namespace {
  if (types.isModuleNamespaceObject(exports)) return exports as Namespace;
  if (Object(exports) !== exports) return namespaceOfData(exports);
  const all = exports as Namespace;
  if (all.__esModule && "default" in all) return all;
  return { __proto__: all, ...all, default: all };
}

/** Compiled code would read a missing export as `undefined`, and an attribute would vanish. */
export function checkImportedNames(
  { specifier, names }: StaticImport,
  from: Namespace,
  file: string,
  source: string,
): void {
  for (const {
    name,
    at: [line, column],
  } of names) {
    if (name in from) continue;
    const exported = Object.keys(from);
    const [near] = nearest(name, exported);
    const hint = near
      ? `Did you mean "${near}"?`
      : `It exports: ${exported.slice(0, 12).join(", ") || "nothing"}.`;
    const message = `"${specifier}" has no export named "${name}". ${hint}`;
    throw new TagwiseError({ message, place: { file, line, column }, source });
  }
}

/** The exports of a module that is still loading, in a cycle: reading one too early is an error. */
export function guardUnfinished(
  module: { exports: unknown; loaded: boolean },
  specifier: string,
): Namespace {
  function refuse(what: string): never {
    throw new ReferenceError(
      `${what} is used before "${specifier}" has run, since the files import each other. ` +
        `Move what they share to a third file.`,
    );
  }
  return new Proxy(module.exports as Namespace, {
    get(exports, name) {
      const value = Reflect.get(exports, name);
      if (value !== undefined || module.loaded || typeof name !== "string" || name === "then")
        return value;
      return refuse(`"${name}"`);
    },
    ownKeys: (exports) =>
      module.loaded ? Reflect.ownKeys(exports) : refuse("The list of exports"),
  });
}
