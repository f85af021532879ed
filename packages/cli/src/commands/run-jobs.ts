import { type BuildOptions, type Inputs, buildConfig, supervise } from "@tagwise/config";
import { TagwiseError } from "@tagwise/problems";
import { reportFailure, reportWarnings } from "../terminal/report-later.ts";
import { showFile } from "../terminal/show-place.ts";
import { printError, printOut, withoutLogs } from "../terminal/streams.ts";
import { readOutput, refuseUnwritable, writeOutput } from "../write/write-output.ts";
import { type Delivery, deliveriesOf, findClashes } from "./deliveries.ts";
import { UsageError } from "./parse-flags.ts";
import type { Job } from "./plan-jobs.ts";
import type { ReadProps } from "./props.ts";

interface Settings {
  readProps: ReadProps;
  options: Pick<BuildOptions, "schema" | "yamlReader" | "yamlVersion">;
  check?: boolean;
  strict?: boolean;
  /** Say which files were written, and let no error end the run. */
  watching?: boolean;
}

/** Builds every job, whatever becomes of the others. Says whether all went well. */
export async function runJobs(jobs: Job[], settings: Settings, inputs: Inputs): Promise<boolean> {
  let succeeded = true;
  async function fail(error: unknown): Promise<void> {
    if (error instanceof UsageError && !settings.watching) throw error;
    succeeded = false;
    await reportFailure(error);
  }

  const planned = new Map<Job, Delivery[]>();
  let warningCount = 0;
  for (const job of jobs) {
    try {
      const { props, warnings } = settings.readProps(inputs);
      const options = { ...settings.options, ...job, props, outputName: job.output };
      const built = await supervise(job.file, () =>
        buildConfig(job.file, options, inputs, withoutLogs),
      );
      await reportWarnings([...warnings, ...built.warnings]);
      warningCount += warnings.length + built.warnings.length;
      planned.set(job, deliveriesOf(job, built.outputs));
    } catch (error) {
      await fail(error);
    }
  }
  if (settings.strict && warningCount > 0) {
    await fail(strictFailure(warningCount));
    return false;
  }

  // Only now is every input and output known, so that no output can replace another, or an input.
  const clashes = findClashes(planned);
  for (const error of new Set(clashes.values())) await fail(error);
  for (const [job, deliveries] of planned) {
    if (clashes.has(job)) continue;
    if (!settings.check) await write(deliveries, settings, inputs).catch(fail);
    else for (const { file, text } of deliveries) await compare(file!, text).catch(fail);
  }
  return succeeded;
}

function strictFailure(count: number): TagwiseError {
  const [found, them] = count === 1 ? ["a warning", "it"] : [`${count} warnings`, "each"];
  return new TagwiseError({
    message: `--strict stops at ${found}. Mend ${them}, or give its line a tagwise-ignore comment.`,
  });
}

async function write(
  deliveries: Delivery[],
  { watching }: Settings,
  inputs: Inputs,
): Promise<void> {
  for (const { file } of deliveries) if (file !== undefined) refuseUnwritable(file, inputs);
  for (const { file, text } of deliveries) {
    if (file === undefined) printOut(text);
    else if (writeOutput(file, text, inputs) && watching) printError(`Wrote ${showFile(file)}.\n`);
  }
}

async function compare(output: string, text: string): Promise<void> {
  const held = readOutput(output);
  if (held === text) return;
  const { showDiff } = await import("../terminal/show-diff.ts");
  printOut(showDiff(showFile(output), held ?? "", text));
  const state = held === undefined ? "missing" : "stale";
  throw new TagwiseError({
    file: output,
    message: `This output is ${state}. Build it with --write or -o, without --check.`,
  });
}
