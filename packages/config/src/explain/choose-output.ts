import { posix } from "node:path";
import { TagwiseError } from "@tagwise/problems";
import { placeFaults } from "../check/place-faults.ts";
import type { Output, OutputOptions } from "../outputs/output.ts";
import { defaultFormatOf, outputsOf } from "../outputs/outputs-of.ts";
import type { Traced } from "../trace/trace-config.ts";

const MAX_LISTED = 20;

/** The output that `options.file` names, or else the only one. `config` is as the user named it. */
export function chooseOutput(
  traced: Traced,
  config: string,
  options: OutputOptions & { file?: string },
): Output {
  const { outputs, faults } = outputsOf(traced, options, defaultFormatOf(config, options));
  if (faults.length > 0) throw new TagwiseError(placeFaults(faults, outputs, traced, traced));
  const { file } = options;
  if (outputs.length === 1 && (file === undefined || outputs[0].path === undefined))
    return outputs[0];

  // The user may have the file's path from another folder, as a tool that read it reports it.
  const wanted = posix.normalize(`/${file?.replaceAll("\\", "/") ?? ""}`);
  const pathOf = ({ path }: Output): string => posix.normalize(`/${path}`);
  const [found] = outputs
    .filter((output) => wanted.endsWith(pathOf(output)))
    .sort((a, b) => pathOf(b).length - pathOf(a).length);
  if (found) return found;

  const list =
    outputs
      .slice(0, MAX_LISTED)
      .map(({ path }) => path)
      .join(", ") + (outputs.length > MAX_LISTED ? ", …" : "");
  const cause =
    file === undefined ? "The config gives several files." : `The config gives no file ${file}.`;
  throw new TagwiseError({
    file: config,
    message: `${cause} With --file, choose one of: ${list}.`,
  });
}
