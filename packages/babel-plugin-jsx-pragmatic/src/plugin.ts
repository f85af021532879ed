import type { PluginObj, PluginPass, types as t } from "@babel/core";
import { emptyStatement } from "@babel/types";
import { defineEntry, jsxSyntax, PRAGMATIC, pragmaticHasLooked } from "@tagwise/babel-helpers";
import type { BabelApi, BabelEntry } from "@tagwise/babel-helpers";
import { planImports } from "./import-plan.ts";
import type { Options } from "./options.ts";
import { readOptions } from "./read-options.ts";
import { survey } from "./survey.ts";

interface State extends PluginPass {
  addImports?: () => void;
  endMarker?: t.EmptyStatement;
  markerMoved?: boolean;
}

function createPlugin(api: BabelApi, options: Options): PluginObj<State> {
  const { types } = api;
  const entries = readOptions(options);
  const names = entries.map((entry) => entry.import);

  function planForGeneratedJsx(_path: unknown, state: State): void {
    state.addImports ??= planImports(
      types,
      state.file,
      entries,
      survey(types, state.file.path.node, names),
    );
  }

  function planForWrittenJsx(state: State): void {
    const { file } = state;
    const before = survey(types, file.ast.program, names);
    if (!before.hasJsx) return;
    state.addImports = planImports(types, file, entries, before);
    // The traversal reaches a last statement after all JSX is compiled and before any module
    // transform runs, in whatever order the plugins are listed. No hook of Babel's does.
    state.endMarker = emptyStatement();
    file.ast.program.body.push(state.endMarker);
  }

  return {
    name: PRAGMATIC,
    ...jsxSyntax(api),

    pre(file) {
      planForWrittenJsx(this);
      pragmaticHasLooked(file);
    },

    visitor: {
      JSXElement: planForGeneratedJsx,
      JSXFragment: planForGeneratedJsx,

      EmptyStatement(path, state) {
        if (path.node !== state.endMarker) return;
        if (!state.markerMoved) {
          // Statements that other plugins have inserted, such as a namespace's body, are queued last.
          state.markerMoved = true;
          path.insertAfter((state.endMarker = emptyStatement()));
          path.remove();
          return;
        }
        path.remove();
        state.addImports?.();
        state.addImports = () => {};
      },

      Program: {
        exit(_path, state) {
          state.addImports?.();
        },
      },
    },
  };
}

/** Imports the JSX pragma in each file whose JSX uses it. */
const jsxPragmatic: BabelEntry<Options> = defineEntry(createPlugin);
export default jsxPragmatic;
