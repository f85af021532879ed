import type { NodePath, types as t } from "@babel/core";
import { walkNodes } from "@tagwise/babel-helpers";
import type { Types } from "@tagwise/babel-helpers";
import type { Reference, Runtime, Tag } from "./runtime.ts";
import { nameOf } from "./tag-name.ts";

export type Jsx = t.JSXElement | t.JSXFragment;

/**
 * Knows each element's runtime. One walk settles them all before any plugin has run, so a choice
 * costs a look-up, and holds when another plugin moves the element out of its tag.
 */
export class RuntimeChooser {
  /** The pragmas that the file's JSX will refer to. */
  readonly references: Set<Reference> = new Set();
  /** Whether some element has a runtime that Babel's own transform would not give it. */
  differsFromBabel = false;
  readonly #chosen = new Map<t.Node, Runtime>();
  readonly #types: Types;
  readonly #fileRuntime: Runtime;
  readonly #tags: Map<string, Tag>;

  constructor(types: Types, program: t.Program, fileRuntime: Runtime, tags: Map<string, Tag>) {
    this.#types = types;
    this.#fileRuntime = fileRuntime;
    this.#tags = tags;
    walkNodes(types, program, fileRuntime, (node, outer) =>
      node.type === "JSXElement" || node.type === "JSXFragment" ? this.#settle(node, outer) : outer,
    );
  }

  tagOf(node: Jsx): Tag | undefined {
    if (this.#tags.size === 0 || node.type === "JSXFragment") return undefined;
    return this.#tags.get(nameOf(node.openingElement.name));
  }

  runtimeOf(path: NodePath<Jsx>): Runtime {
    if (this.#tags.size === 0) return this.#fileRuntime;
    let runtime = this.#chosen.get(path.node);
    if (!runtime) {
      // Another plugin made this element.
      const outer = path.findParent((parent) => parent.isJSXElement()) as NodePath<Jsx> | null;
      runtime =
        this.tagOf(path.node)?.runtime ?? (outer ? this.runtimeOf(outer) : this.#fileRuntime);
      this.#chosen.set(path.node, runtime);
    }
    return runtime;
  }

  #settle(node: Jsx, outer: Runtime): Runtime {
    const tag = this.tagOf(node);
    const runtime = tag?.runtime ?? outer;
    this.#chosen.set(node, runtime);
    this.differsFromBabel ||= runtime.exactProps;
    if (tag?.unwrap && this.#types.react.buildChildren(node).length === 1) return runtime;
    this.references.add(runtime.createElement);
    if (node.type === "JSXFragment" || tag?.unwrap) this.references.add(runtime.fragment);
    return runtime;
  }
}
