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
    const { file, suffix = "", attributes, place } = request;
    const read = (): string => this.#disk.read(file);
    const kind = kindOf(file);
    const isFile = !isBuiltin(file) && !file.startsWith("data:");
    if (isFile) this.#inputs.add(file);

    if (namesYamlReading(attributes) && (inputFormatOfFile(file) ?? attributes.type) !== "yaml")
      throw new Error("Only a YAML file takes yamlReader or yamlVersion. Remove the attribute.");
    if (attributes.type === "text")
      return this.#once(`${file}\0text`, () => dataModule(read, place));
    if (kind === "literal")
      return this.#once(file + suffix, () =>
        dataModule(() => this.#readLiteral(file, read(), false)),
      );
    if (kind === "data" || (isFile && attributes.type)) {
      const how = kind === "data" ? [] : [attributes.type];
      const key = [file + suffix, ...how, attributes.yamlReader, attributes.yamlVersion].filter(
        Boolean,
      );
      return this.#once(key.join("\0"), () =>
        dataModule(() => this.#readData(file, read, attributes)),
      );
    }

    const compiled = (): Module =>
      this.#once(file + suffix, () => this.#sourceModule(file, read(), kind ?? "jsx", suffix));
    if (!isFile || extname(file) === ".node" || isForNode(file)) {
      const runHere = (): Loaded | Promise<Loaded> => this.#runner.run(compiled());
      return this.#once(`${file}\0${request.way}`, () =>
        packageModule(request, this.#disk, runHere, place),
      );
    }
    if (kind || isInPackage(file)) return compiled();
    throw new Error(
      `${file} is neither code nor JSON, YAML, TOML or Literal JSX. ` +
        `To get its text, import it with { type: "text" }.`,
    );
  }

  forget(file: string): void {
    for (const key of [file, `${file}\0require`]) this.#modules.delete(key);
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
