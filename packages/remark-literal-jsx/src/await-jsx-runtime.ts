import type { Element, Root } from "hast";
import type { VFile } from "vfile";
import { makeJsxTree } from "./jsx-tree.ts";
import type { Settings } from "./options.ts";
import { placeholdersIn } from "./placeholder.ts";

const PROBE = "dataLiteralJsxHost";

/**
 * Renders the components of a plain tree that its owner hands to hast-util-to-jsx-runtime.
 *
 * That library reads every property of an element except `children`, where a serialiser or a
 * copier reads them all. So the page's first element gets two properties, both undefined, and a
 * reader that takes the second without the first is that library.
 *
 * @returns The function that takes the two away again.
 */
export function awaitJsxRuntime(tree: Root, file: VFile, settings: Settings): () => void {
  const first = tree.children.find((child) => child.type === "element")!;
  const { properties } = first;
  // A count, since a serialiser may read each property more than once.
  let unmatchedReads = 0;

  function stopWaiting(): void {
    delete properties.children;
    delete properties[PROBE];
  }

  function onProbe(): undefined {
    if (unmatchedReads-- > 0) return;
    stopWaiting();
    for (const placeholder of outermostPlaceholders(tree)) {
      const page: Root = { type: "root", children: [{ ...placeholder }] };
      makeJsxTree(page, file, settings);
      // The library has chosen the first element's tag already, so that can only hold a component.
      if (placeholder === first) first.children = [page as unknown as Element];
      else Object.assign(placeholder, page);
    }
  }

  const visible = { enumerable: true, configurable: true };
  Object.defineProperties(properties, {
    children: { ...visible, get: () => void unmatchedReads++ },
    [PROBE]: { ...visible, get: onProbe },
  });
  return stopWaiting;
}

function outermostPlaceholders(tree: Root): Element[] {
  const all = placeholdersIn(tree);
  const inner = new Set(all.flatMap((placeholder) => placeholdersIn(placeholder)));
  return all.filter((placeholder) => !inner.has(placeholder));
}
