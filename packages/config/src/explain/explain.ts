import { type Path, parsePath } from "@tagwise/problems";
import type { ConfigOptions } from "../evaluate-config.ts";
import type { OutputOptions } from "../outputs/output.ts";
import { chooseOutput } from "./choose-output.ts";
import { type Explanation, explainPath } from "./explain-path.ts";
import { traceConfig } from "../trace/trace-config.ts";

export interface ExplainOptions extends ConfigOptions, Pick<OutputOptions, "format" | "multi"> {
  /** The `path` of the File to look in, where the config gives several. */
  file?: string;
}

/**
 * Says where a config's value came from, and what it overrode.
 *
 * @param path `a.b[0].c`, a JSON Pointer, an array of keys, or `{ line }` of the output, from 1.
 * @throws {TagwiseError} if the config fails, or has nothing at `path`.
 */
export async function explain(
  config: string,
  path: string | Path | { line: number },
  options: ExplainOptions = {},
): Promise<Explanation> {
  if (typeof path === "object" && "line" in path) {
    const { explainLine } = await import("./explain-line.ts");
    return (await explainLine(config, path.line, options)).explanation;
  }
  const steps = typeof path === "string" ? parsePath(path) : path.map(String);
  const traced = await traceConfig(config, options);
  return explainPath(traced, chooseOutput(traced, config, options), steps, config);
}
