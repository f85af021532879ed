import type { Parent, Root } from "hast";
import type { Processor, Transformer } from "unified";
import { awaitJsxRuntime } from "./await-jsx-runtime.ts";
import { makeJsxTree } from "./jsx-tree.ts";
import type { Settings } from "./options.ts";
import { placeholdersIn } from "./placeholder.ts";

/** A URL attribute of `<html>` alone, so that no `urlTransform` is ever called for it. */
const UNUSED_URL_ATTRIBUTE = "manifest";

/**
 * react-markdown has no compiler, and tells a plugin nothing. But just before it renders, it reads
 * every URL attribute of every element, by name. One that is not enumerable is seen by it alone: a
 * serialiser, `structuredClone` or another plugin finds a plain tree.
 */
function awaitReactMarkdown(tree: Root, onRender: () => void): void {
  for (const { properties } of placeholdersIn(tree)) {
    Object.defineProperty(properties, UNUSED_URL_ATTRIBUTE, {
      configurable: true,
      get: onRender,
    });
  }
}

/** Whether a compiler gave an element of React's or Preact's. */
function isJsxElement(result: unknown): boolean {
  return Object(Object(result).props).children !== undefined;
}

function copyOf<Node extends Parent>(node: Node): Node {
  const children = node.children.map((child) => (child.type === "element" ? copyOf(child) : child));
  return { ...node, children };
}

/** A compiler such as rehype-react shows itself by its result, and is then given a JSX tree. */
function watchCompiler(processor: Processor, settings: Settings): void {
  const { compiler } = processor;
  if (!compiler) return;
  processor.compiler = (tree, file) => {
    const result = compiler(tree, file);
    if (!isJsxElement(result) || !hasPlaceholders(tree as Root)) return result;
    const copy = copyOf(tree as Root);
    makeJsxTree(copy, file, settings);
    return compiler(copy, file);
  };
}

function hasPlaceholders(tree: Root): boolean {
  return placeholdersIn(tree).length > 0;
}

/** Runs after every rehype plugin, so that they all see a plain tree. */
export function serveHosts(this: Processor, settings: Settings): Transformer | undefined {
  if (settings.output === "html") return undefined;
  if (settings.output === "jsx") return (tree, file) => makeJsxTree(tree as Root, file, settings);
  watchCompiler(this, settings);
  return (node, file) => {
    const tree = node as Root;
    if (!hasPlaceholders(tree)) return;
    const stopWaiting = this.compiler ? undefined : awaitJsxRuntime(tree, file, settings);
    awaitReactMarkdown(tree, () => {
      stopWaiting?.();
      makeJsxTree(tree, file, settings);
    });
  };
}
