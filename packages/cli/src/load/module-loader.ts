import { createRequire, isBuiltin } from "node:module";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import * as jsonRuntime from "@tagwise/json-jsx";
import { formatOfFile } from "../format.ts";
import type { Inputs } from "../inputs.ts";
import { onDemand } from "../on-demand.ts";
import type { DataFile } from "../read/data-file.ts";
import { readText } from "../read/read-text.ts";
import type { Place } from "../tagwise-error.ts";
import type { Tracer } from "../trace/tracer.ts";
import { compileCached } from "./compile-cached.ts";
import { HOST, type ModuleHost, type Source } from "./compiled-module.ts";
import { loadData } from "./load-data.ts";
import {
  type Namespace,
  checkImportedNames,
  guardUnfinished,
  namespaceOfData,
  namespaceOfExports,
} from "./namespace.ts";
import { resolveImport } from "./resolve-import.ts";
import { type Steps, runAtOnce, runWaiting } from "./steps.ts";
import { noteSource, noteThrow, toTagwiseError } from "./thrown-problem.ts";

/** The command's own runtime, so that a config builds in a folder where nothing is installed. */
const PROVIDED = new Map<string, () => object>([
  ["tagwise/json", () => jsonRuntime],
  ["tagwise/json/jsx-runtime", onDemand.jsxRuntime],
  ["tagwise/json/jsx-dev-runtime", onDemand.jsxDevRuntime],
]);

export interface Module {
  exports: unknown;
  loaded: boolean;
  /** What `import` sees. An ES module has it from the start, for the sake of cycles. */
  namespace?: Namespace;
  defaultExportAt?: Place;
  failure?: { error: unknown };
  /** Importers that wait for it, and checks of importers in a cycle, which could not. */
  waiting: (() => void)[];
  checks: (() => void)[];
}

/** How Tagwise compiles a file, if it does. Packages' JavaScript is left to Node. */
function syntaxOf(file: string): Source["syntax"] | undefined {
  const extension = extname(file).toLowerCase();
  if (extension === ".tsx") return "tsx";
  if (/^\.[cm]?ts$/.test(extension)) return "ts";
  return extension === ".jsx" || (/^\.[cm]?js$/.test(extension) && !isInPackage(file))
    ? "jsx"
    : undefined;
}

function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** Loads one config and what it imports. No module is shared between two builds, except packages. */
export class ModuleLoader {
  /** The data files that were imported. */
  readonly data: Map<string, DataFile> = new Map();
  readonly #modules = new Map<string, Module>();
  readonly #inputs: Inputs;
  readonly #tracer?: Tracer;

  constructor(inputs: Inputs, tracer?: Tracer) {
    this.#inputs = inputs;
    this.#tracer = tracer;
  }

  loadEntry(file: string, text: string): Promise<Module> {
    return runWaiting(this.#load(file, [], text));
  }

  /** `chain` is the importer and the files that are waiting for it. */
  *#import(specifier: string, chain: string[]): Steps<Module> {
    const exports = PROVIDED.get(specifier)?.() as Namespace | undefined;
    if (exports) return { exports, namespace: exports, loaded: true, waiting: [], checks: [] };
    const file = resolveImport(specifier, chain[0], this.#inputs);
    const known = this.#modules.get(file);
    if (!known) return yield* this.#load(file, chain);
    if (!known.loaded && !known.failure && !chain.includes(file)) {
      yield new Promise<void>((resume) => known.waiting.push(resume));
    }
    if (known.failure) throw known.failure.error;
    return known;
  }

  *#load(file: string, chain: string[], text?: string): Steps<Module> {
    const module: Module = { exports: {}, loaded: false, waiting: [], checks: [] };
    this.#modules.set(file, module);
    try {
      if (!isBuiltin(file)) this.#inputs.add(file);
      const isData = formatOfFile(file) !== undefined || extname(file) === ".ljsx";
      const syntax = syntaxOf(file) ?? (text === undefined ? undefined : "tsx");
      if (isData) Object.assign(module, this.#loadData(file, text ?? readText(file)));
      else if (!syntax) {
        module.exports = yield* loadWithNode(file, chain[0]);
      } else
        yield* this.#run(module, { text: text ?? readText(file), syntax, traced: !!this.#tracer }, [
          file,
          ...chain,
        ]);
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

  #loadData(file: string, text: string): Partial<Module> {
    let value: unknown;
    if (extname(file) === ".ljsx") {
      value = onDemand.readLiteral().readLiteral(text, file, this.#tracer?.hooksFor(file));
    } else {
      const data = loadData(file, text);
      this.data.set(file, data);
      this.#tracer?.addData(data);
      value = data.value;
    }
    return {
      exports: value,
      namespace: namespaceOfData(value),
      defaultExportAt: { file, line: 1, column: 1 },
    };
  }

  *#run(module: Module, source: Source, chain: string[]): Steps<void> {
    const [file] = chain;
    const { code, isEsm, awaitsAtTopLevel, imports, defaultExportAt } = compileCached(source, file);
    const placeAt = ([line, column]: number[]): Place => ({ file, line, column });
    noteSource(file, source);
    if (isEsm) module.namespace = module.exports as Namespace;
    module.defaultExportAt = defaultExportAt && placeAt(defaultExportAt);

    const imported = new Map<string, Namespace>();
    for (const request of imports) {
      try {
        const target = yield* this.#import(request.specifier, chain);
        const check = (): void => checkImportedNames(request, target.namespace!, file, source.text);
        if (target.loaded) check();
        else target.checks.push(check);
        imported.set(request.specifier, namespaceOf(target, request.specifier));
      } catch (error) {
        throw toTagwiseError(error, { place: placeAt(request.at), source: source.text });
      }
    }

    const require = (specifier: string): unknown => {
      if (imported.has(specifier)) return imported.get(specifier);
      const refusal = `"${specifier}" awaits at its top level, so it cannot be required. Import it.`;
      return runAtOnce(this.#import(specifier, chain), refusal).exports;
    };
    require.resolve = (specifier: string): string => resolveImport(specifier, file, this.#inputs);
    const host: ModuleHost = {
      meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
      import: async (specifier) =>
        namespaceOf(await runWaiting(this.#import(String(specifier), chain)), String(specifier)),
      throwing: (value, ...at) => (noteThrow(value, placeAt(at)), value),
      trace: this.#tracer?.hooksFor(file),
    };

    // An inner function, so that a module may declare its own `__dirname` or `require`.
    const body = `return (${awaitsAtTopLevel ? "async " : ""}() => {\n${code}\n})()`;
    const scope = {
      exports: module.exports,
      require,
      module,
      __filename: file,
      __dirname: dirname(file),
      [HOST]: host,
    };
    const result = compileFunction(body, Object.keys(scope), { filename: file }).apply(
      module.exports,
      Object.values(scope),
    );
    if (awaitsAtTopLevel) yield result;
    // A file that never exports must not pass for one whose default export is `{}`.
    if (module.exports === scope.exports && Object.keys(scope.exports as object).length === 0) {
      module.namespace = scope.exports as Namespace;
    }
  }
}

function namespaceOf(module: Module, specifier: string): Namespace {
  return module.loaded ? module.namespace! : guardUnfinished(module, specifier);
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
