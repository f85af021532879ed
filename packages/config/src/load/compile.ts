import { type TransformOptions, transformFromAstSync, transformSync } from "@babel/core";
import exportNamespaceFrom from "@babel/plugin-transform-export-namespace-from";
import commonJs from "@babel/plugin-transform-modules-commonjs";
import typescript from "@babel/plugin-transform-typescript";
import preset from "@tagwise/babel-preset";
import { TagwiseError } from "@tagwise/problems";
import { explainSyntaxError } from "../slips/explain-syntax-error.ts";
import { instrument } from "../trace/instrument.ts";
import type { CompiledModule, Source } from "./compiled-module.ts";
import { hostPlugin } from "./host-plugin.ts";
import { trapsPlugin } from "../slips/traps-plugin.ts";

/** Nothing of the project's own Babel set-up, or of the environment, applies. */
const ISOLATED: TransformOptions = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
  envName: "production",
  highlightCode: false,
  inputSourceMap: false as never,
  comments: false,
  compact: false,
};

interface PresetMetadata {
  tagwise?: { warnings?: { message: string; line: number; column: number }[] };
}

/** Compiles a config's source file. `file` is for errors only. */
export function compile(
  source: Source,
  file: string,
  sourceMaps = false,
): { compiled: CompiledModule; map?: object | null } {
  const { text, syntax, traced } = source;
  const facts = {
    isEsm: false,
    awaitsAtTopLevel: false,
    imports: [],
    warnings: [] as CompiledModule["warnings"],
  };
  try {
    // Two passes, so that the second sees just the imports that TypeScript keeps and JSX adds.
    const { ast, metadata } = transformSync(text, {
      ...ISOLATED,
      caller: { name: "tagwise", readsTagwiseWarnings: true } as { name: string },
      ast: true,
      code: false,
      sourceType: "unambiguous",
      presets: [preset],
      plugins: [
        trapsPlugin(facts.warnings),
        ...(syntax === "jsx"
          ? []
          : [[typescript, { isTSX: syntax === "tsx", allowDeclareFields: true }]]),
      ],
      parserOpts: { plugins: ["deprecatedImportAssert"] },
    })!;
    for (const { message, line, column } of (metadata as PresetMetadata).tagwise?.warnings ?? [])
      facts.warnings.push({ at: [line, column], message });
    if (traced) instrument(ast!, text);
    const { code, map } = transformFromAstSync(ast!, text, {
      ...ISOLATED,
      sourceMaps,
      plugins: [hostPlugin(facts), exportNamespaceFrom, [commonJs, { importInterop: "none" }]],
    })!;
    return { compiled: { ...facts, code: code! }, map };
  } catch (cause) {
    throw toSourceError(cause as Error, source, file);
  }
}

function toSourceError(
  cause: Error & { loc?: { line: number; column: number } },
  { text: source, syntax }: Source,
  file: string,
): TagwiseError {
  if (cause instanceof RangeError) {
    const message =
      "The code is nested too deeply to compile. Move inner parts to variables or components.";
    return new TagwiseError({ file, message }, { cause });
  }
  const [headline] = cause.message.split("\n");
  const hint =
    syntax === "ts" && /<\/|\/>/.test(source) ? " If this is JSX, name the file .tsx." : "";
  const message = headline.replace(/^unknown( file)?: /, "").replace(/ \(\d+:\d+\):?$/, "");
  // A plugin's error has its position only in its code frame.
  const frame = cause.message.match(/^> *(\d+) \|.*\n *\| (\s*)\^/m);
  const loc = cause.loc ?? (frame && { line: Number(frame[1]), column: frame[2].length });
  const place = loc ? { file, line: loc.line, column: loc.column + 1 } : undefined;
  return new TagwiseError(explainSyntaxError({ message: message + hint, file, place, source }), {
    cause,
  });
}
