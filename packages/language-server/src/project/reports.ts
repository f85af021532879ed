import { Inputs } from "@tagwise/config";
import type { Report } from "../jobs/report.ts";
import { RunFailed, type Runner } from "../runner/runner.ts";
import type { Role } from "./is-config.ts";
import type { Workspace } from "./workspace.ts";

interface Known {
  report: Report;
  onDisk: Inputs;
  isStale: boolean;
}

/** What the last run of each config found, kept until a file that it read changes. */
export class Reports {
  readonly #workspace: Workspace;
  readonly #runner: Runner;
  readonly #known = new Map<string, Known>();
  /** For each run that is under way, the files that have changed since it was asked for. */
  readonly #changes = new Map<Set<string>, string>();

  constructor(workspace: Workspace, runner: Runner) {
    this.#workspace = workspace;
    this.#runner = runner;
  }

  /** Call this when a file's text changes, in the editor or on disk. */
  changed(file: string): void {
    for (const files of this.#changes.keys()) files.add(file);
    for (const known of this.#known.values()) known.isStale ||= known.report.inputs.includes(file);
  }

  changedAll(): void {
    for (const config of [...this.#known.keys(), ...this.#changes.values()]) this.changed(config);
  }

  /** For editors that do not report changes on disk. */
  compareWithDisk(): void {
    for (const known of this.#known.values()) known.isStale ||= known.onDisk.changed();
  }

  async of(config: string, signal?: AbortSignal): Promise<Report> {
    const known = this.#known.get(config);
    if (known && !known.isStale) return known.report;
    const changes = new Set<string>();
    this.#changes.set(changes, config);
    const report = await this.#run(config, signal).finally(() => this.#changes.delete(changes));
    // A run that failed early has not come to all that the config reads.
    const earlier = report.outputs ? [] : (known?.report.inputs ?? []);
    report.inputs = [...new Set([config, ...report.inputs, ...earlier])];
    const onDisk = new Inputs();
    for (const file of report.inputs) onDisk.add(file);
    const isStale = report.inputs.some((file) => changes.has(file));
    this.#known.set(config, { report, onDisk, isStale });
    return report;
  }

  async #run(config: string, signal?: AbortSignal): Promise<Report> {
    const run = this.#workspace.runOf(config, this.#workspace.files.buffers());
    try {
      return await this.#runner.ask("report", run, undefined, signal);
    } catch (error) {
      if (!(error instanceof RunFailed)) throw error;
      return { errors: error.problems, warnings: [], inputs: error.inputs };
    }
  }

  /** The configs whose result depends on `file`: itself first, if it is one. */
  async *configsReading(file: string, role: Role): AsyncGenerator<string> {
    if (role === "config") yield file;
    const others = (await this.#workspace.configs(role === "part")).filter((it) => it !== file);
    const readers = others.filter((it) => this.#known.get(it)?.report.inputs.includes(file));
    yield* readers;
    if (role !== "part") return;
    for (const config of others.filter((it) => !readers.includes(it))) {
      if ((await this.of(config)).inputs.includes(file)) yield config;
    }
  }
}
