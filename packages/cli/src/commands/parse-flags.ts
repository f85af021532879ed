import { type ParseArgsConfig, parseArgs } from "node:util";
import { nearest } from "@tagwise/problems";

/** A command line that makes no sense. The exit code is 2. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig["options"]>;

export interface CommandLine<F extends Flags> {
  values: { [K in keyof F]?: F[K]["type"] extends "boolean" ? boolean : string };
  positionals: string[];
  /** Every flag that has a value, in the order given. */
  inOrder: { name: string; value: string }[];
}

export function parseFlags<const F extends Flags>(args: string[], options: F): CommandLine<F> {
  // Not strict, so that the messages are ours.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: options as Flags,
    strict: false,
    tokens: true,
  });
  const inOrder: CommandLine<F>["inOrder"] = [];
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const [near] = nearest(name, Object.keys(options));
      throw new UsageError(
        `There is no option ${rawName}.${near ? ` Did you mean --${near}?` : ""}`,
      );
    }
    if (options[name].type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      continue;
    }
    if (!value || (!inlineValue && /^-./.test(value)))
      throw new UsageError(`${rawName} needs a value.`);
    if (!options[name].multiple && inOrder.some((flag) => flag.name === name)) {
      throw new UsageError(`${rawName} is given twice. Give it once.`);
    }
    inOrder.push({ name, value });
  }
  return { values: values as CommandLine<F>["values"], positionals, inOrder };
}

export function oneOf<const T extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new UsageError(`${flag} must be one of ${allowed.join(", ")}, not "${value}".`);
}
