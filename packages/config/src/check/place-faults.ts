import type { Fault } from "@tagwise/formats";
import { type Problem, formatPath } from "@tagwise/problems";
import type { ConfigOptions, Evaluated } from "../evaluate-config.ts";
import { traceConfig } from "../trace/trace-config.ts";

/** Finds the source of each fault, by running the config again with tracing. */
export async function placeFaults(
  faults: Fault[],
  { file, text }: Evaluated,
  options: ConfigOptions,
): Promise<Problem[]> {
  // A config that cannot run twice still gets its faults reported, by path.
  const traced = await traceConfig(file, { ...options, text }).catch(() => undefined);
  return faults.map(({ path, message }) => {
    const origin = traced?.originOf(path);
    return {
      message: `${formatPath(path)}: ${message}`,
      file,
      place: origin?.place,
      source: origin?.place.file === file ? text : undefined,
      callers: origin?.components,
    };
  });
}
