import { type PluginObj, type Visitor, types as t } from "@babel/core";
import { fitsDouble } from "@tagwise/formats";
import type { CompiledModule } from "../load/compiled-module.ts";
import { positionOf } from "../load/syntax-position.ts";

/** Left alone, `<Date>` or `<Object>` would call JavaScript's own. */
function describeUnbound(name: string): string {
  const remedy = /^(List|Merge|Fragment)$/.test(name)
    ? `Add: import { ${name} } from "tagwise/json";`
    : `Import or define it; for a key of that name, write a child: {{ ${name}: … }}.`;
  return `<${name}> is capitalised, so it is a component, but there is none of that name. ${remedy}`;
}

/** Warns of source that is valid, but gives another value than it seems to. The runtime cannot see these. */
export function trapsPlugin(warnings: CompiledModule["warnings"]): PluginObj {
  function warn(node: t.Node, message: string): void {
    const at = positionOf(node);
    if (at) warnings.push({ at, message });
  }

  function checkTag(tag: string, { openingElement, children }: t.JSXElement): void {
    for (const attribute of openingElement.attributes) {
      if (t.isJSXAttribute(attribute) && t.isJSXIdentifier(attribute.name, { name: "children" })) {
        warn(
          attribute,
          "An attribute called children is left out. For that key, write a child: {{ children: … }}.",
        );
      }
    }
    const written = children.filter((child) => !t.isJSXText(child) || child.value.trim() !== "");
    if (written.length !== 1 || !t.isJSXExpressionContainer(written[0])) return;
    const { expression } = written[0];
    if (t.isBooleanLiteral(expression, { value: false }) || t.isNullLiteral(expression)) {
      warn(
        expression,
        `A boolean or null child is skipped, so <${tag}> is an object. Write an attribute: ${tag}={…}.`,
      );
    }
  }

  function checkList({ children }: t.JSXElement): void {
    for (const child of children) {
      if (t.isJSXText(child) && /^[ \t]+$/.test(child.value)) {
        warn(child, "This space is an item of the List. Remove it, or give each child a line.");
      }
    }
  }

  const visitor: Visitor = {
    JSXElement(path) {
      const { node } = path;
      const { name } = node.openingElement;
      if (!t.isJSXIdentifier(name)) return;
      if (
        /^[A-Z][\w$]*$/.test(name.name) &&
        !path.scope.hasBinding(name.name, { noGlobals: true })
      ) {
        throw path.buildCodeFrameError(describeUnbound(name.name));
      }
      if (name.name === "List") checkList(node);
      else if (/^[a-z]/.test(name.name)) checkTag(name.name, node);
    },
    JSXAttribute({ node: { value } }) {
      if (t.isStringLiteral(value) && /\n\s/.test(value.value)) {
        warn(
          value,
          "JSX turns the line breaks of a quoted attribute into spaces. To keep them, write {`…`}.",
        );
      }
    },
    NumericLiteral({ node }) {
      const digits = String(node.extra?.raw).replaceAll("_", "");
      if (/^[1-9]\d{15,}$/.test(digits) && !fitsDouble(digits)) {
        warn(node, `JavaScript reads this as ${node.value}. To keep its digits, write ${digits}n.`);
      }
    },
  };
  // A walk of its own, since the main one sees a node again once the JSX around it is compiled.
  return { visitor: { Program: (program) => program.traverse(visitor) } };
}
