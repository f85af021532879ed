import { type BuildOptions, type Inputs, buildConfig } from "@tagwise/config";
import { TagwiseError } from "@tagwise/problems";
import { reportFailure, reportWarnings } from "../terminal/report-later.ts";
import { showFile } from "../terminal/show-place.ts";
import { printError, printOut, withoutLogs } from "../terminal/streams.ts";
import { supervise } from "../terminal/supervise.ts";
import { readOutput, writeOutput } from "../write/write-output.ts";
import type { ReadProps } from "./props.ts";

/** One config and where it goes: without `output`, to standard output. */
export interface Job extends Pick<BuildOptions, "text" | "format" | "multi"> {
  file: string;
  output?: string;
}

interface Settings {
  readProps: ReadProps;
  schema?: string;
  check?: boolean;
  /** Say which files were written. */
  announce?: boolean;
}

/** Builds every job, whatever becomes of the others. Says whether all went well. */
export async function runJobs(jobs: Job[], settings: Settings, inputs: Inputs): Promise<boolean> {
  let succeeded = true;
  async function attempt(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      succeeded = false;
      await reportFailure(error);
    }
  }

  const texts = new Map<Job, string>();
  for (const job of jobs)
    await attempt(async () => void texts.set(job, await buildJob(job, settings, inputs)));
  // Only now is every input known, so that no output can replace one.
  for (const [job, text] of texts) await attempt(() => deliver(job, text, settings, inputs));
  return succeeded;
}

async function buildJob(
  job: Job,
  { readProps, schema }: Settings,
  inputs: Inputs,
): Promise<string> {
  const { props, warnings } = readProps(inputs);
  const options = { ...job, props, schema };
  const built = await supervise(job.file, () =>
    buildConfig(job.file, options, inputs, withoutLogs),
  );
  await reportWarnings([...warnings, ...built.warnings]);
  return built.text;
}

async function deliver(
  { output }: Job,
  text: string,
  { check, announce }: Settings,
  inputs: Inputs,
): Promise<void> {
  if (output === undefined) printOut(text);
  else if (check) await compare(output, text);
  else if (writeOutput(output, text, inputs) && announce)
    printError(`Wrote ${showFile(output)}.\n`);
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
