import { type Format, withoutVerbatim } from "@tagwise/formats";
import type { Problem } from "@tagwise/problems";
import { type BuildOptions, buildConfig } from "./build-config.ts";
import { Inputs } from "./inputs.ts";

export interface BuildResult {
  /** What `tagwise build` prints. */
  text: string;
  /** The same as plain data. */
  value: unknown;
  format: Format;
  warnings: Problem[];
  /** The files that the build read. */
  inputs: string[];
}

/**
 * Runs a config and gives its text in JSON, YAML or TOML. It writes no output.
 *
 * @throws {TagwiseError} if the config fails, breaks its schema, or holds what the format cannot.
 * @example const { text } = await build("app.jsx", { format: "yaml", props: { env: "prod" } });
 */
export async function build(file: string, options: BuildOptions = {}): Promise<BuildResult> {
  const inputs = new Inputs();
  const { data, ...built } = await buildConfig(file, options, inputs);
  return { ...built, value: withoutVerbatim(data), inputs: inputs.existing() };
}
