import { findNearMiss } from "./near-miss.ts";

type Kind = "string" | "boolean" | "object" | "array" | "any" | readonly string[];

const EXPECTED = {
  string: "a non-empty string",
  boolean: "true or false",
  object: "an object",
  array: "an array",
};

function hasKind(value: unknown, kind: keyof typeof EXPECTED): boolean {
  if (Array.isArray(value)) return kind === "array";
  return typeof value === kind && value !== null && value !== "";
}

function hint(word: unknown, candidates: readonly string[], lead: string): string {
  const nearMiss = typeof word === "string" && findNearMiss(word, candidates);
  if (nearMiss) return `Did you mean "${nearMiss}"?`;
  return `${lead} ${candidates.map((name) => `"${name}"`).join(", ")}.`;
}

/** Refuses bad options. A `name` is an option's whole path, such as `tags.Json.module`. */
export class OptionChecker {
  readonly #owner: string;

  constructor(owner: string) {
    this.#owner = owner;
  }

  fail(name: string, problem: string): never {
    throw new Error(`${this.#owner}: option "${name}" ${problem}`);
  }

  value(name: string, value: unknown, kind: Kind): void {
    if (kind === "any") return;
    if (typeof kind === "string" ? hasKind(value, kind) : kind.includes(value as string)) return;
    const given = typeof value === "function" ? "a function" : JSON.stringify(value);
    if (typeof kind === "string") this.fail(name, `must be ${EXPECTED[kind]}, not ${given}.`);
    this.fail(name, `cannot be ${given}. ${hint(value, kind, "Use one of")}`);
  }

  /** An `undefined` field counts as absent, since presets pass their unset options on. */
  fields(prefix: string, options: object, kinds: Record<string, Kind>): void {
    for (const [key, value] of Object.entries(options)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(kinds, key)) {
        this.fail(prefix + key, `is unknown. ${hint(key, Object.keys(kinds), "The options are")}`);
      }
      this.value(prefix + key, value, kinds[key]);
    }
  }
}
