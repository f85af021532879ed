import { isBuiltin } from "node:module";
import { extname } from "node:path";
import { type DataFile, inputFormatOfFile } from "@tagwise/formats";
import type { Place, Problem } from "@tagwise/problems";
import type { Inputs } from "../inputs.ts";
import type { Tracer } from "../trace/tracer.ts";
import { compileCached, compileUnsaved } from "./compile/compile-cached.ts";
import type { Source } from "./compiled-module.ts";
import { describeSource } from "./describe-source.ts";
import { isInPackage, kindOf } from "./file-kind.ts";
import type { ImportAttributes } from "./import-attributes.ts";
import { namesYamlReading, readImportedData } from "./imported-data.ts";
import type { Module } from "./link/module.ts";
import { namespaceOfData } from "./link/namespace.ts";
import { SourceModule, type Surroundings } from "./link/source-module.ts";
import { type Loaded, ValueModule } from "./link/value-module.ts";
import { type PackageRequest, isForNode, packageModule } from "./package-module.ts";
import type { Disk } from "./resolve/disk.ts";

export interface LoadOptions {
  tracer?: Tracer;
  /** Texts that take the place of files' contents, by real path. */
  buffers?: ReadonlyMap<string, string>;
  /** Data files from an earlier run, too large to hold twice. */
  alreadyRead?: ReadonlyMap<string, DataFile>;
  yamlReader?: ImportAttributes["yamlReader"];
  yamlVersion?: ImportAttributes["yamlVersion"];
}

export interface Request extends PackageRequest {
  suffix?: string;
  attributes: ImportAttributes;
  place?: Place;
}

interface Runner {
  surroundingsOf(file: string): Omit<Surroundings, "suffix" | "trace">;
  run(module: Module): Loaded | Promise<Loaded>;
}

const literalReader = (): typeof import("./read-literal.ts") => require("./read-literal.ts");

/** The modules of one build: one for each file and way of reading it, of the kind that it calls for. */
export class ModuleRegistry {
  readonly data: Map<string, DataFile> = new Map();
  readonly warnings: Problem[] = [];

  readonly #modules = new Map<string, Module>();
  readonly #inputs: Inputs;
  readonly #disk: Disk;
  readonly #options: LoadOptions;
  readonly #runner: Runner;

  constructor(inputs: Inputs, disk: Disk, options: LoadOptions, runner: Runner) {
    this.#inputs = inputs;
    this.#disk = disk;
    this.#options = options;
    this.#runner = runner;
  }

  entry(file: string, text: string): Module {
    this.#inputs.add(file);
    // Standard input has no name to tell its kind.
    const kind = kindOf(file) ?? "tsx";
    return this.#once(file, () => {
      if (kind === "data") return dataModule(() => this.#readData(file, () => text, {}));
      if (kind === "literal") return dataModule(() => this.#readLiteral(file, text, true));
      return this.#sourceModule(file, text, kind);
    });
  }

  provided(name: string, provide: () => object): Module {
    return this.#once(name, () => {
      const value = provide();
      // Node's own modules also have themselves as their default export.
      const namespace = isBuiltin(name) ? { ...value, default: value } : { ...value };
      return new ValueModule(() => ({ value, namespace }));
    });
  }

  find(request: Request): Module {
    const { file } = request;
    if (isBuiltin(file) || file.startsWith("data:")) return this.#packageModule(request);
    this.#inputs.add(file);
    return this.#findData(request) ?? this.#findCode(request);
  }

  forget(file: string): void {
    for (const key of this.#modules.keys())
      if (key === file || key.startsWith(`${file}\0`)) this.#modules.delete(key);
  }

  /** Nothing, unless the file's name or the import's attributes say that it is not code. */
  #findData({ file, suffix = "", attributes, place }: Request): Module | undefined {
    const { type, yamlReader, yamlVersion } = attributes;
    const format = kindOf(file) ? inputFormatOfFile(file) : type;
    if (namesYamlReading(attributes) && format !== "yaml")
      throw new Error("Only a YAML file takes yamlReader or yamlVersion. Remove the attribute.");

    const text = (): string => this.#disk.read(file);
    const once = (how: unknown[], read: () => unknown): Module =>
      this.#once([file + suffix, ...how].join("\0"), () => dataModule(read, place));
    if (type === "text") return once([type], text);
    if (kindOf(file) === "literal") return once([], () => this.#readLiteral(file, text(), false));
    if (!format) return undefined;
    return once([format, yamlReader, yamlVersion], () => this.#readData(file, text, attributes));
  }

  #findCode(request: Request): Module {
    const { file, importer, attributes, place } = request;
    if (attributes.type) {
      const message = `This file is code, so it is run and not read as ${attributes.type}. Remove the attribute, or rename the file.`;
      this.#warn(importer, [{ file: importer, place, message }]);
    }
    if (extname(file) === ".node" || isForNode(file)) return this.#packageModule(request);
    if (kindOf(file) || isInPackage(file)) return this.#compiledModule(request);
    throw new Error(
      `${file} is neither code nor JSON, YAML, TOML or Literal JSX. ` +
        `To get its text, import it with { type: "text" }.`,
    );
  }

  #packageModule(request: Request): Module {
    const runHere = (): Loaded | Promise<Loaded> => this.#runner.run(this.#compiledModule(request));
    return this.#once(`${request.file}\0${request.way}`, () =>
      packageModule(request, this.#disk, runHere, request.place),
    );
  }

  #compiledModule({ file, suffix = "" }: Request): Module {
    const syntax = (kindOf(file) ?? "jsx") as Source["syntax"];
    return this.#once(file + suffix, () =>
      this.#sourceModule(file, this.#disk.read(file), syntax, suffix),
    );
  }

  #once(key: string, make: () => Module): Module {
    if (!this.#modules.has(key)) this.#modules.set(key, make());
    return this.#modules.get(key)!;
  }

  #sourceModule(file: string, text: string, syntax: Source["syntax"], suffix = ""): Module {
    const trace = this.#options.tracer?.hooksFor(file);
    const source = describeSource(file, { text, syntax, traced: !!trace }, this.#disk);
    const compiled = (this.#disk.isUnsaved(file) ? compileUnsaved : compileCached)(source, file);
    const surroundings = { ...this.#runner.surroundingsOf(file), suffix, trace };
    const module = new SourceModule(file, source, compiled, surroundings);
    this.#warn(file, module.warnings);
    return module;
  }

  #readLiteral(file: string, text: string, isEntry: boolean): unknown {
    const trace = this.#options.tracer?.hooksFor(file);
    return literalReader().readLiteral(text, file, { isEntry, trace });
  }

  #readData(file: string, text: () => string, attributes: ImportAttributes): unknown {
    const data =
      this.#options.alreadyRead?.get(file) ??
      readImportedData(file, text(), attributes, this.#options);
    this.data.set(file, data);
    this.#options.tracer?.addData(data);
    this.#warn(file, data.warnings);
    return data.value;
  }

  #warn(file: string, warnings: Problem[]): void {
    if (!isInPackage(file)) for (const warning of warnings) this.warnings.push(warning);
  }
}

function dataModule(read: () => unknown, place?: Place): Module {
  return new ValueModule(() => {
    const value = read();
    return { value, namespace: namespaceOfData(value) };
  }, place);
}
