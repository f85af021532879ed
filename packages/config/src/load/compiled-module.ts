import type { Fix } from "@tagwise/problems";

/** The name under which compiled code finds its `ModuleHost`. */
export const HOST = "__tagwise";

export type Position = [line: number, column: number];

/** What compiling needs to know of a file. Its path is no part of it, so that the cache can go by content. */
export interface Source {
  text: string;
  syntax: "jsx" | "ts" | "tsx";
  traced: boolean;
}

export interface StaticImport {
  specifier: string;
  attributes: Record<string, string>;
  /** What the compiled code asks for: one file may be imported in two ways. */
  key: string;
  at: Position;
  /** The exports that it asks for by name, or uses as tags through a namespace. */
  names: { name: string; at: Position }[];
}

/** A source file as the body of a CommonJS function, with what the loader must do before running it. */
export interface CompiledModule {
  code: string;
  isEsm: boolean;
  awaitsAtTopLevel: boolean;
  imports: StaticImport[];
  defaultExportAt?: Position;
  warnings: { at: Position; message: string; fix?: Fix }[];
}

export interface ModuleHost {
  meta: object;
  import(specifier: unknown, options?: { with?: object }): Promise<object>;
  /** Notes where a value is thrown, since only an Error has a stack. Returns the value. */
  throwing(value: unknown, line: number, column: number): unknown;
  /** Sees a value that may be a slip where it is used, and returns it. */
  used(value: unknown, use: string, line: number, column: number): unknown;
  trace?: object;
}
