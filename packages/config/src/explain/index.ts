// An entry of its own, so that a build loads no tracing.
export type { Setting } from "../trace/find-origin.ts";
export { explainLine } from "./explain-line.ts";
export {
  type ExplainedConfig,
  type ExplainedOutput,
  type ExplainedValue,
  explainOutputs,
} from "./explain-outputs.ts";
export type { Explanation } from "./explain-path.ts";
export { type ExplainOptions, explain } from "./explain.ts";
