import { createRequire, isBuiltin } from "node:module";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import * as jsonRuntime from "@tagwise/json-jsx";

import { type DataFile, readText } from "@tagwise/formats";
import type { Problem } from "@tagwise/problems";
import type { Inputs } from "../inputs.ts";
import { onDemand } from "./on-demand.ts";
import type { Tracer } from "../trace/tracer.ts";
import { isInPackage, kindOf } from "./file-kind.ts";
import { type ImportAttributes, checkAttributes } from "./import-attributes.ts";
import { Module } from "./module.ts";
import { namespaceOfData, namespaceOfExports } from "./namespace.ts";
import { readData } from "./read-data.ts";
import { resolveImport } from "./resolve-import.ts";
import { runSource } from "./run-source.ts";
import { type Steps, runWaiting } from "./steps.ts";

/** The command's own runtime, so that a config builds in a folder where nothing is installed. */
const PROVIDED = new Map<string, () => object>([
  ["tagwise", onDemand.tagwise],
  ["tagwise/json", () => jsonRuntime],
  ["tagwise/json/jsx-runtime", onDemand.jsxRuntime],
  ["tagwise/json/jsx-dev-runtime", onDemand.jsxDevRuntime],
]);

export interface LoadOptions {
  tracer?: Tracer;
  buffers?: ReadonlyMap<string, string>;
  yamlReader?: "kubernetes" | "pyyaml";
  yamlVersion?: "1.1" | "1.2";
}

/** Loads one config and what it imports. No module is shared between two builds, except packages. */
export class ModuleLoader {
  /** The data files that were imported. */
  readonly data: Map<string, DataFile> = new Map();
  readonly #modules = new Map<string, Module>();
  readonly #inputs: Inputs;
  readonly #tracer?: Tracer;
  readonly #options: LoadOptions;

  constructor(inputs: Inputs, options: LoadOptions) {
    this.#options = options;
    this.#inputs = inputs;
    this.#tracer = options.tracer;
  }

  loadEntry(file: string, text: string): Promise<Module> {
    return runWaiting(this.#load(file, [], {}, text));
  }

  /** What the user's own files gave cause for. They cannot mend a package's. */
  warnings(): Problem[] {
    return [...this.#modules].flatMap(([file, module]) =>
      isInPackage(file) ? [] : module.warnings,
    );
  }

  /** `chain` is the importer and the files that are waiting for it. */
  *#import(specifier: string, chain: string[], given: object = {}): Steps<Module> {
    const attributes = checkAttributes(given);
    const exports = PROVIDED.get(specifier)?.();
    if (exports) return Object.assign(new Module(), { exports, namespace: exports, loaded: true });
    const file = resolveImport(specifier, chain[0], this.#inputs);
    const known = this.#modules.get(keyOf(file, attributes));
    if (!known) return yield* this.#load(file, chain, attributes);
    if (!known.loaded && !known.failure && !chain.includes(file)) {
      yield new Promise<void>((resume) => known.waiting.push(resume));
    }
    if (known.failure) throw known.failure.error;
    return known;
  }

  *#load(
    file: string,
    chain: string[],
    attributes: ImportAttributes,
    text?: string,
  ): Steps<Module> {
    const module = new Module();
    this.#modules.set(keyOf(file, attributes), module);
    try {
      yield* this.#fill(module, [file, ...chain], attributes, text);
      module.namespace ??= namespaceOfExports(module.exports);
      module.loaded = true;
      for (const check of module.checks) check();
      return module;
    } catch (error) {
      module.failure = { error };
      throw error;
    } finally {
      for (const resume of module.waiting) resume();
    }
  }

  *#fill(
    module: Module,
    chain: string[],
    attributes: ImportAttributes,
    text?: string,
  ): Steps<void> {
    const [file, importer] = chain;
    const trace = this.#tracer?.hooksFor(file);
    if (!isBuiltin(file)) this.#inputs.add(file);

    text ??= this.#options.buffers?.get(file);
    if (attributes.type === "text") {
      module.exports = text ?? readText(file);
      return;
    }

    // Standard input has no name to tell its kind.
    const syntax = kindOf(file) ?? (importer ? undefined : "tsx");
    if (syntax === "data" || syntax === "literal") {
      text ??= readText(file);
      module.exports =
        syntax === "data"
          ? this.#readData(module, file, text, attributes)
          : onDemand.readLiteral().readLiteral(text, file, { isEntry: !importer, trace });
      module.namespace = namespaceOfData(module.exports);
      return;
    }
    if (!syntax || (importer && isInPackage(file) && /\.[cm]?js$/.test(file))) {
      module.exports = yield* loadWithNode(file, importer);
      return;
    }

    yield* runSource(
      module,
      file,
      { text: text ?? readText(file), syntax, traced: !!trace },
      {
        load: (specifier, given) => this.#import(specifier, chain, given),
        resolve: (specifier) => resolveImport(specifier, file, this.#inputs),
        trace,
      },
    );
  }

  #readData(module: Module, file: string, text: string, attributes: ImportAttributes): unknown {
    const { yamlReader, yamlVersion } =
      attributes.yamlReader || attributes.yamlVersion ? attributes : this.#options;
    const options = { text, yamlReader, yamlVersion };
    const data = readData(file, options);
    this.data.set(file, data);
    this.#tracer?.addData(data);
    module.warnings = data.warnings;
    return data.value;
  }
}

function keyOf(file: string, { type, yamlReader, yamlVersion }: ImportAttributes): string {
  return [file, type === "text", yamlReader, yamlVersion].join();
}

function* loadWithNode(file: string, importer: string): Steps<unknown> {
  if (!isBuiltin(file) && !isInPackage(file) && extname(file) !== ".node") {
    throw new Error(
      `${file} is neither code nor JSON, YAML, TOML or Literal JSX. Read it with node:fs.`,
    );
  }
  try {
    return createRequire(importer)(file);
  } catch (error) {
    if (!/^ERR_REQUIRE_(ASYNC_MODULE|ESM)$/.test(String((error as NodeJS.ErrnoException)?.code)))
      throw error;
    return yield import(pathToFileURL(file).href);
  }
}
