import type { Path } from "@tagwise/problems";
import { type ConfigOptions, type Evaluated, evaluateConfig } from "../evaluate-config.ts";
import { Inputs } from "../inputs.ts";
import { type Provenance, findOrigin } from "./find-origin.ts";
import { Tracer } from "./tracer.ts";

export interface Traced extends Evaluated {
  originOf(path: Path): Provenance;
}

/** Runs a config with tracing. It is compiled apart for this, so that other builds pay nothing. */
export async function traceConfig(file: string, options: ConfigOptions): Promise<Traced> {
  const tracer = new Tracer();
  const evaluated = await evaluateConfig(file, options, new Inputs(), tracer);
  return { ...evaluated, originOf: (path) => findOrigin(tracer.origins, evaluated, path) };
}
