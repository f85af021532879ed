import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { Place } from "@tagwise/problems";
import { checkUse } from "../slips/check-use.ts";
import { attempt } from "./attempt.ts";
import { compileCached } from "./compile-cached.ts";
import { HOST, type ModuleHost, type Source } from "./compiled-module.ts";
import type { Module } from "./module.ts";
import { type Namespace, checkImportedNames, guardUnfinished } from "./namespace.ts";
import { type Steps, runAtOnce, runWaiting } from "./steps.ts";
import { noteSource, noteThrow, toTagwiseError } from "./thrown-problem.ts";

/** What running one file needs of the loader. */
export interface Surroundings {
  load(specifier: string, attributes?: object): Steps<Module>;
  resolve(specifier: string): string;
  trace?: object;
}

/** Compiles a source file, loads what it imports, runs it, and fills `module` in. */
export function* runSource(
  module: Module,
  file: string,
  source: Source,
  { load, resolve, trace }: Surroundings,
): Steps<void> {
  const compiled = compileCached(source, file);
  const placeAt = ([line, column]: number[]): Place => ({ file, line, column });
  noteSource(file, source);
  if (compiled.isEsm) module.namespace = module.exports as Namespace;
  module.defaultExportAt = compiled.defaultExportAt && placeAt(compiled.defaultExportAt);
  module.warnings = compiled.warnings.map(({ at, ...warning }) => ({
    place: placeAt(at),
    ...warning,
  }));

  const imported = new Map<string, Namespace>();
  for (const request of compiled.imports) {
    try {
      const target = yield* load(request.specifier, request.attributes);
      const check = (): void => checkImportedNames(request, target.namespace!, file, source.text);
      if (target.loaded) check();
      else target.checks.push(check);
      imported.set(request.key, namespaceOf(target, request.specifier));
    } catch (error) {
      // The files that it did not reach are inputs too, which no output may replace.
      for (const { specifier } of compiled.imports) attempt(() => resolve(specifier));
      throw toTagwiseError(error, { place: placeAt(request.at), source: source.text });
    }
  }

  function require(specifier: string): unknown {
    if (imported.has(specifier)) return imported.get(specifier);
    const refusal = `"${specifier}" awaits at its top level, so it cannot be required. Import it.`;
    return runAtOnce(load(specifier), refusal).exports;
  }
  const host: ModuleHost = {
    meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
    import: async (specifier, options) =>
      namespaceOf(await runWaiting(load(`${specifier}`, options?.with)), `${specifier}`),
    throwing: (value, ...at) => (noteThrow(value, placeAt(at)), value),
    used: (value, use, line, column) => checkUse(value, use, file, line, column),
    trace,
  };
  const exports = module.exports as Namespace;
  const scope = {
    exports,
    module,
    require: Object.assign(require, { resolve }),
    __filename: file,
    __dirname: dirname(file),
    [HOST]: host,
  };

  // An inner function, so that a module may declare its own `__dirname` or `require`.
  const body = `return (${compiled.awaitsAtTopLevel ? "async " : ""}() => {\n${compiled.code}\n})()`;
  const run = compileFunction(body, Object.keys(scope), { filename: file });
  const result = run.apply(exports, Object.values(scope));
  if (compiled.awaitsAtTopLevel) yield result;
  // A file that never exports must not pass for one whose default export is `{}`.
  if (module.exports === exports && Object.keys(exports).length === 0) module.namespace = exports;
}

function namespaceOf(module: Module, specifier: string): Namespace {
  return module.loaded ? module.namespace! : guardUnfinished(module, specifier);
}
