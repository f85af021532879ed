import type { NodePath, PluginObj, PluginPass, types as t } from "@babel/core";
import { defineEntry, jsxSyntax, keepImport, pragmaRoot } from "@tagwise/babel-helpers";
import type { BabelApi, BabelEntry } from "@tagwise/babel-helpers";
import { addDebugAttributes } from "./add-debug-attributes.ts";
import { CallBuilder } from "./call-builder.ts";
import type { Options } from "./options.ts";
import { readOptions } from "./read-options.ts";
import { refuseEarlierTransform } from "./refuse-earlier-transform.ts";
import { resolveRuntimes } from "./resolve-runtimes.ts";
import { RuntimeChooser } from "./runtime-chooser.ts";
import type { Jsx } from "./runtime-chooser.ts";

interface State extends PluginPass {
  chooser: RuntimeChooser;
  builder: CallBuilder;
  sourceSelf: boolean;
}

function createPlugin(api: BabelApi, options: Options): PluginObj<State> {
  const { types } = api;
  const settings = readOptions(api, options);

  function compile(path: NodePath<Jsx>, { chooser, builder }: State): void {
    const { node, parent } = path;
    const runtime = chooser.runtimeOf(path);
    const result = chooser.tagOf(node)?.unwrap
      ? builder.unwrap(node as t.JSXElement, runtime)
      : builder.build(node, runtime);
    path.replaceWith(
      parent.type === "JSXAttribute" ? types.jsxExpressionContainer(result) : result,
    );
    // Other plugins visit this call as part of the outer element's. To visit it now as well would
    // cost each element as many visits as it has ancestors.
    if (types.isJSX(parent)) path.skip();
  }

  return {
    name: "transform-jsx-flexible",
    manipulateOptions: jsxSyntax(api),

    pre(file) {
      const { fileRuntime, tags } = resolveRuntimes(api, file, settings);
      this.chooser = new RuntimeChooser(types, file.ast.program, fileRuntime, tags);
      if (this.chooser.differsFromBabel) refuseEarlierTransform(file, this.key);
      this.builder = new CallBuilder(api, file);
      this.sourceSelf =
        fileRuntime.sourceSelf || [...tags.values()].some((tag) => tag.runtime.sourceSelf);
      for (const { module, name } of this.chooser.references) {
        if (!module) keepImport(file, pragmaRoot(name));
      }
    },

    visitor: {
      Program(_path, { file, chooser, sourceSelf }) {
        if (sourceSelf) addDebugAttributes(types, file, chooser);
      },

      JSXNamespacedName(path, { chooser }) {
        const element = path.findParent((parent) => parent.isJSXElement()) as NodePath<Jsx>;
        const isConfiguredTag = path.parent.type !== "JSXAttribute" && chooser.tagOf(element.node);
        if (isConfiguredTag || !chooser.runtimeOf(element).throwIfNamespace) return;
        throw path.buildCodeFrameError(
          "Namespace tags are not supported by default. " +
            "If the runtime takes names with a colon, set `throwIfNamespace: false`.",
        );
      },

      JSXSpreadChild(path) {
        throw path.buildCodeFrameError(
          "Spread children are not supported in React. Pass the array itself, without the dots.",
        );
      },

      // On exit, so that other plugins see the JSX first.
      JSXElement: { exit: compile },
      JSXFragment: { exit: compile },
    },
  };
}

/** Compiles JSX as @babel/plugin-transform-react-jsx does, with a pragma or runtime per tag. */
const jsxFlexible: BabelEntry<Options> = defineEntry(createPlugin);
export default jsxFlexible;
