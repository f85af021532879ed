import type { Place, Problem } from "@tagwise/problems";
import type { Namespace } from "./namespace.ts";

/** A file, from the moment that loading it starts. A CommonJS config sees this as `module`. */
export class Module {
  exports: unknown = {};
  loaded = false;
  /** What `import` sees. An ES module has it from the start, for the sake of cycles. */
  namespace?: Namespace;
  defaultExportAt?: Place;
  warnings: Problem[] = [];
  failure?: { error: unknown };
  /** Importers that wait for it. */
  readonly waiting: (() => void)[] = [];
  /** Checks for importers in a cycle, which could not wait. */
  readonly checks: (() => void)[] = [];
}
