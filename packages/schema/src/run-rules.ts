import type { ValidateFunction } from "ajv";
import { compileRule } from "./compile-rule.ts";
import { compileExactKeywords, type Failure } from "./exact-keywords.ts";
import type { Rule } from "./rule.ts";

/** How a value fared against a rule. */
export interface Outcome {
  rule: Rule;
  value: unknown;
  failures: (Failure & { instancePath?: string })[];
  /** The keys, and the number of items, that `unevaluatedProperties` and its like pass over. */
  props?: unknown;
  items?: number;
}

interface Compiled {
  validate: ValidateFunction;
  checkExact: (value: unknown) => Failure[];
}

/** What the dynamic anchors name at one point of a check, and what is known to hold there. */
interface Scope {
  anchors: Map<string, Rule>;
  /** Without these, each level of a recursive `oneOf` would multiply the work by its branches. */
  outcomes: Map<Rule, Map<unknown, Outcome>>;
}

/** Gives the function that tries a value against the first of `rules`. */
export function runRules(rules: Rule[]): (value: unknown) => Outcome {
  const tracksEvaluated = rules.some(
    ({ keywords }) => "unevaluatedProperties" in keywords || "unevaluatedItems" in keywords,
  );
  const compiled = new Map<Rule, Compiled>();

  function compile(rule: Rule): Compiled {
    const validate = compileRule(rule, tracksEvaluated);
    compiled.set(rule, { validate, checkExact: compileExactKeywords(rule.keywords) });
    return compiled.get(rule)!;
  }

  /** One rule at work on one value. It is `this` in the function that Ajv compiled. */
  class Trial {
    readonly rule: Rule;
    readonly value: unknown;
    readonly scope: Scope;

    constructor(rule: Rule, value: unknown, scope: Scope) {
      this.rule = rule;
      this.value = value;
      this.scope = rule.dynamicAnchors.size > 0 ? enter(scope, rule) : scope;
    }

    follow(index: number, part: unknown): Outcome {
      const { anchor, rule } = this.rule.edges[index];
      const target = (anchor !== undefined && this.scope.anchors.get(anchor)) || rule;
      // Only an object or an array has parts; for anything else Ajv may hold a stand-in.
      return run(target, typeof this.value === "object" ? part : this.value, this.scope);
    }
  }

  function run(rule: Rule, value: unknown, scope: Scope): Outcome {
    const outcomes = rule.shared && typeof value === "object" ? outcomesOf(rule, scope) : undefined;
    const known = outcomes?.get(value);
    if (known) return known;

    const { validate, checkExact } = compiled.get(rule) ?? compile(rule);
    const valid = validate.call(new Trial(rule, value, scope), standIn(value));
    const exact = checkExact(value);
    const outcome: Outcome = {
      rule,
      value,
      failures: valid ? exact : exact.concat(validate.errors!),
    };
    if (tracksEvaluated) {
      const { props, items = 0 } = validate.evaluated ?? {};
      Object.assign(outcome, { props, items: items === true ? Infinity : items });
    }
    outcomes?.set(value, outcome);
    return outcome;
  }

  return (value) => run(rules[0], value, { anchors: new Map(), outcomes: new Map() });
}

/** The outermost resource that declares an anchor keeps it. */
function enter(scope: Scope, { dynamicAnchors }: Rule): Scope {
  const anchors = new Map([...dynamicAnchors, ...scope.anchors]);
  return anchors.size === scope.anchors.size ? scope : { anchors, outcomes: new Map() };
}

function outcomesOf(rule: Rule, { outcomes }: Scope): Map<unknown, Outcome> {
  if (!outcomes.has(rule)) outcomes.set(rule, new Map());
  return outcomes.get(rule)!;
}

/** For Ajv's `type`: a BigInt is an integer, and `NaN` and the infinities are numbers but not that. */
function standIn(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  return typeof value === "number" && !isFinite(value) ? 0.5 : value;
}
