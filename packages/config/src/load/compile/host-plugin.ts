import { type NodePath, type PluginObj, types as t } from "@babel/core";
import { HOST, type ModuleHost } from "../compiled-module.ts";
import { positionOf } from "../syntax-position.ts";
import { type Links, unlink } from "./unlink.ts";

export interface Facts extends Links {
  isEsm: boolean;
  usesCommonJs: boolean;
  awaitsAtTopLevel: boolean;
}

function host(member: keyof ModuleHost): t.MemberExpression {
  return t.memberExpression(t.identifier(HOST), t.identifier(member));
}

/** Hands to the loader what a function's body has no form for, and fills `facts` in. */
export function hostPlugin(facts: Partial<Facts>): PluginObj {
  function noteAwait(path: NodePath): void {
    // A computed key is evaluated outside its method.
    const inFunction = path.find((step) => step.key !== "key" && !!step.parentPath?.isFunction());
    if (!inFunction) facts.awaitsAtTopLevel = true;
  }

  return {
    visitor: {
      Program(program) {
        const { node, scope } = program;
        node.interpreter = null;
        facts.isEsm = node.sourceType === "module";
        facts.usesCommonJs = scope.hasGlobal("module") || scope.hasGlobal("exports");
        facts.awaitsAtTopLevel = false;
        Object.assign(facts, unlink(program));
      },
      AwaitExpression: noteAwait,
      ForOfStatement(path) {
        if (path.node.await) noteAwait(path);
      },
      MetaProperty(path) {
        if (path.node.meta.name === "import") path.replaceWith(host("meta"));
      },
      CallExpression({ node }) {
        if (t.isImport(node.callee)) node.callee = t.inherits(host("import"), node.callee);
      },
      ThrowStatement({ node }) {
        const position = positionOf(node)?.map((number) => t.numericLiteral(number));
        if (position)
          node.argument = t.callExpression(host("throwing"), [node.argument, ...position]);
      },
    },
  };
}
