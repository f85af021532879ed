import {
  checkRuntimeOptions,
  CHOOSE_FILE_RUNTIME,
  defineEntry,
  findNearMiss,
  OptionChecker,
  RUNTIME_OPTIONS,
} from "@tagwise/babel-helpers";
import type {
  BabelApi,
  BabelEntry,
  PragmaComments,
  RuntimeOptions,
  TagOptions,
} from "@tagwise/babel-helpers";
import jsxFlexible from "@tagwise/babel-plugin-transform-jsx-flexible";
import { chooseFileRuntime } from "./choose-file-runtime.ts";
import { NAMED_RUNTIMES } from "./named-runtimes.ts";
import type { Options, RuntimeName } from "./options.ts";

const check = new OptionChecker("tagwise/preset");
const NAMES = Object.keys(NAMED_RUNTIMES);

function readDefault(api: BabelApi, value: Options["default"] = "json"): RuntimeOptions {
  check.value("default", value, typeof value === "object" ? "object" : NAMES);
  if (typeof value === "string") return NAMED_RUNTIMES[value];
  check.fields("default.", value, RUNTIME_OPTIONS);
  checkRuntimeOptions(api, check, "default.", value);
  return value;
}

/** Other values go to the plugin as they are, and it checks them. */
function readTag(name: string, value: string | TagOptions): string | TagOptions {
  const runtime = typeof value === "string" && !value.includes(".") && findNearMiss(value, NAMES);
  if (!runtime) return value;
  if (runtime !== value) {
    const remedy = `Did you mean "${runtime}"? For a pragma of that name, write { "pragma": "${value}" }.`;
    check.fail(`tags.${name}`, `cannot be "${value}". ${remedy}`);
  }
  return { ...NAMED_RUNTIMES[runtime as RuntimeName], unwrap: true };
}

function createPreset(api: BabelApi, options: Options): object {
  check.fields("", options, { default: "any", tags: "object", development: "boolean" });
  const fallback = readDefault(api, options.default);
  const tags = Object.entries(options.tags ?? {}).map(([name, value]) => [
    name,
    readTag(name, value),
  ]);
  const pluginOptions = {
    tags: Object.fromEntries(tags),
    development: options.development,
    useSpread: true,
    [CHOOSE_FILE_RUNTIME]: (comments: PragmaComments) => chooseFileRuntime(fallback, comments),
  };
  return { plugins: [[jsxFlexible, pluginOptions]] };
}

/** A whole JSX set-up: JSON by default, and DOM nodes, React or Preact by file or by tag. */
const preset: BabelEntry<Options> = defineEntry(createPreset);
export default preset;
