import type { Inputs } from "@tagwise/config";
import type { Problem } from "@tagwise/problems";
import { type Run, diagnoseRun, targetsOf } from "./run.ts";

export interface Report {
  errors: readonly Problem[];
  warnings: Problem[];
  /** The files that the config read, or looked for. */
  inputs: string[];
  /** The files that it would write, if it ran to its end. */
  outputs?: string[];
}

/** More than anyone reads, and few enough for an editor to draw on each keystroke. */
const MAX_PROBLEMS = 500;

export async function report(run: Run, inputs: Inputs): Promise<Report> {
  const { errors, warnings, outputs } = await diagnoseRun(run, inputs);
  const trim = (problems: readonly Problem[]): Problem[] =>
    problems.slice(0, MAX_PROBLEMS).map((problem) => ({ ...problem, source: undefined }));
  return {
    errors: trim(errors),
    warnings: trim(warnings),
    inputs: inputs.all(),
    outputs: outputs?.flatMap((output) => targetsOf(output, run)),
  };
}
