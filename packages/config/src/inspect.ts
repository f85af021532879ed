// For tools that look into a config. An entry of its own, so that a build loads no tracing.
export { schemaOf } from "./check/schema-of.ts";
export { type Diagnosis, diagnose } from "./diagnose.ts";
export { type RunOptions, evaluateConfig } from "./evaluate-config.ts";
export type { Output, OutputOptions } from "./outputs/output.ts";
export { outputsOf } from "./outputs/outputs-of.ts";
export { type Traced, traceConfig } from "./trace/trace-config.ts";
