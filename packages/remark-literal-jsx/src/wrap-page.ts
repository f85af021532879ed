import type { Element, ElementContent, Parent, Properties, Root } from "hast";
import type { Processor, Transformer } from "unified";
import { LiteralJsxPage, type Page, type Use } from "./bind-components.ts";
import type { Settings } from "./options.ts";
import {
  PLACEHOLDER_ATTRIBUTE,
  PLACEHOLDER_PROPERTY,
  PROBE_ATTRIBUTE,
  namesIn,
} from "./placeholder.ts";

/**
 * react-markdown joins array properties into strings, renames others, and never shows a plugin its
 * `components`. It does render an element whose `tagName` is a component, once it has lower-cased
 * that to look for "svg". Under such a root the props can be put right.
 */
const PAGE_TAG = /* @__PURE__ */ Object.assign(LiteralJsxPage, {
  toLowerCase: () => "literal-jsx-page",
}) as unknown as string;

/** Gives each placeholder its component's name, for the renderer to look up. */
function nameComponents(parent: Parent, uses: Use[]): void {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    const source = node.properties[PLACEHOLDER_PROPERTY];
    if (typeof source === "string") {
      const inner = namesIn(source);
      node.tagName = inner.pop() as string;
      node.properties = { [PLACEHOLDER_ATTRIBUTE]: uses.length };
      uses.push({ name: node.tagName, source, inner, place: node.position?.start });
    }
    nameComponents(node, uses);
  }
}

function element(tagName: string, properties: object, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties: properties as Properties, children };
}

/** Runs after every rehype plugin, so that they all see an ordinary tree. */
export function wrapPage(this: Processor, { allow }: Settings): Transformer | undefined {
  // react-markdown has no compiler. A pipeline that has one gets the placeholders.
  if (this.compiler) return undefined;
  return (tree, file) => {
    const page: Page = { uses: [], file, allow };
    nameComponents(tree as Root, page.uses);
    if (page.uses.length === 0) return tree;
    const names = new Set(page.uses.flatMap(({ inner }) => inner));
    const probes = [...names].map((name) => element(name, { [PROBE_ATTRIBUTE]: name }));
    const content = (tree as Root).children as ElementContent[];
    return element(PAGE_TAG, { page }, [...content, ...probes]);
  };
}
