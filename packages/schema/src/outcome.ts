import type { Edge, Keywords, Rule } from "./rule.ts";

/** An object's key, or an array's index. */
export type Step = string | number;

/** A keyword that a value fails, in the shape of Ajv's errors. */
export interface Failure {
  keyword: string;
  params: Keywords;
  /** For `anyOf` and `oneOf` when nothing fits: how each alternative fared. */
  branches?: Outcome[];
}

/** A subschema that fails: for the value itself, or for its part at `step`. */
export interface FailedEdge {
  edge: Edge;
  step?: Step;
  outcome: Outcome;
}

/** How a value fared against a rule. */
export interface Outcome {
  rule: Rule;
  value: unknown;
  failures: (Failure | FailedEdge)[];
  /** Whether it passes only if the skipped values in it turn out to suit. A failure is certain. */
  unsure: boolean;
  /** The keys or items that `unevaluatedProperties` and `unevaluatedItems` pass over, if tracked. */
  evaluated?: Set<Step>;
}

/** A rule at work on a value. */
export interface Trial extends Outcome {
  /** Tries one of the rule's subschemas on the value, or on a part of it. */
  follow(edge: Edge, value: unknown): Outcome;
}

export function passes(outcome: Outcome): boolean {
  return outcome.failures.length === 0;
}

export function surelyPasses(outcome: Outcome): boolean {
  return passes(outcome) && !outcome.unsure;
}

/** Makes a subschema's verdict the trial's own. */
export function demand(trial: Trial, edge: Edge, outcome: Outcome, step?: Step): void {
  if (!passes(outcome)) trial.failures.push({ edge, step, outcome });
  trial.unsure ||= outcome.unsure;
}
