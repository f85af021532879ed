/** The keywords whose subschemas are tried on keys and items: sections 10.3 and 11 of 2020-12's core. */
import { type Step, type Trial, demand, passes, surelyPasses } from "./outcome.ts";
import { edgesOf, isObject } from "./rule.ts";
import { edgesToPart } from "./edges-to-part.ts";

/** Comes after the keywords that apply in place, since it needs to know what they evaluated. */
export function applyToParts(trial: Trial): void {
  const { rule, value } = trial;
  const isArray = Array.isArray(value);
  if (!isArray && !isObject(value)) return;
  const steps: Step[] = isArray ? [...value.keys()] : Object.keys(value);
  const parts = value as Record<Step, unknown>;

  if (isArray) applyContains(trial, value);
  const [names] = isArray ? [] : edgesOf(rule, "propertyNames");
  const [rest] = edgesOf(rule, isArray ? "unevaluatedItems" : "unevaluatedProperties");
  for (const step of steps) {
    if (names) demand(trial, names, trial.follow(names, step), step);
    const edges = edgesToPart(rule, step);
    for (const edge of edges) demand(trial, edge, trial.follow(edge, parts[step]), step);
    if (edges.length === 0 && rest && !trial.evaluated!.has(step))
      demand(trial, rest, trial.follow(rest, parts[step]), step);
    if (edges.length > 0 || rest) trial.evaluated?.add(step);
  }
}

function applyContains(trial: Trial, items: unknown[]): void {
  const { keywords, draft } = trial.rule;
  const [edge] = edgesOf(trial.rule, "contains");
  if (!edge) return;
  const outcomes = items.map((item) => trial.follow(edge, item));
  const [most, least] = [outcomes.filter(passes).length, outcomes.filter(surelyPasses).length];
  const minContains = Number(keywords.minContains ?? 1);
  const maxContains = "maxContains" in keywords ? Number(keywords.maxContains) : undefined;
  if (most < minContains || least > (maxContains ?? Infinity))
    trial.failures.push({ keyword: "contains", params: { minContains, maxContains } });
  trial.unsure ||= most > least;

  // Before 2020-12, `contains` evaluates nothing.
  if ((draft ?? 2020) < 2020) return;
  outcomes.forEach((outcome, index) => passes(outcome) && trial.evaluated?.add(index));
}
