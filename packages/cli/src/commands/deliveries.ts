import { join } from "node:path";
import type { BuiltOutput } from "@tagwise/config";
import { formatOfFile } from "@tagwise/formats";
import { TagwiseError } from "@tagwise/problems";
import { showFile } from "../terminal/show-place.ts";
import { realDestination, refuseEscape } from "../write/destinations.ts";
import { UsageError } from "./parse-flags.ts";
import type { Job } from "./plan-jobs.ts";

/** A text, and the file that it goes to: without one, to standard output. */
export interface Delivery {
  file?: string;
  text: string;
}

/** Says where each output of a job goes. */
export function deliveriesOf(job: Job, outputs: BuiltOutput[]): Delivery[] {
  const { folder } = job;
  if (folder === undefined && outputs.length > 1) {
    const list = outputs.map(({ path }) => `\n  ${path}`).join("");
    throw new UsageError(
      `${showFile(job.file)} gives ${outputs.length} files, so it needs --write or --check, without -o:${list}`,
    );
  }
  return outputs.map(({ path, text, format }) => {
    if (folder === undefined || path === undefined) return { file: job.output, text };
    if (job.format && format !== (formatOfFile(path) ?? format))
      throw new UsageError(`${path} would hold ${format.toUpperCase()}. Leave --format out.`);
    const file = join(folder, path);
    refuseEscape(file, folder);
    return { file, text };
  });
}

/** The jobs that would write a file twice, or one that another job writes, each with its error. */
export function findClashes(planned: Map<Job, Delivery[]>): Map<Job, TagwiseError> {
  const writers = new Map<string, Job>();
  const clashes = new Map<Job, TagwiseError>();
  for (const [job, deliveries] of planned) {
    for (const { file } of deliveries) {
      if (file === undefined) continue;
      const real = realDestination(file);
      const rival = writers.get(real);
      writers.set(real, job);
      if (!rival) continue;
      const both =
        rival === job
          ? `Through a link, two Files of ${showFile(job.file)}`
          : `${showFile(rival.file)} and ${showFile(job.file)}`;
      const error = new TagwiseError({
        file,
        message: `${both} would both write this. Rename one.`,
      });
      clashes.set(rival, error).set(job, error);
    }
  }
  return clashes;
}
