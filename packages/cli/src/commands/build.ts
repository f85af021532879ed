import { resolve } from "node:path";
import { Inputs, kindOf } from "@tagwise/config";
import { FORMATS, type Format, formatOfFile, outputNameOf } from "@tagwise/formats";
import { type Job, runJobs } from "./run-jobs.ts";
import { fileOrStdin } from "./file-or-stdin.ts";
import { type CommandLine, UsageError, oneOf, parseFlags } from "./parse-flags.ts";
import { PROP_FLAGS, PROP_HELP, planProps } from "./props.ts";
import { watch } from "./watch.ts";

export const help: string = `Usage: tagwise build <files…> [options]

Runs each config (.jsx, .tsx, .js, .ts or .ljsx; - is stdin) and prints or writes its default export.

Options:
  -o, --output <file>        write to this file
      --write                write beside each config: ci.yaml.jsx as ci.yaml, x.jsx as x.json
      --format <format>      json, yaml or toml; by default, from the output's extension
      --multi                write a top-level array as YAML documents
${PROP_HELP}
      --schema <file>        validate against a JSON Schema
      --check                write nothing; show a diff and exit 1 if an output is stale
      --watch                build again when a config, or what it imports, changes

Examples:
  tagwise build app.jsx --prop env=prod --format yaml
  tagwise build .github/workflows/*.yaml.jsx --write --schema github-workflow.json
  tagwise build configs/*.jsx --check
`;

const FLAGS = {
  ...PROP_FLAGS,
  output: { type: "string", short: "o" },
  write: { type: "boolean" },
  format: { type: "string" },
  multi: { type: "boolean" },
  schema: { type: "string" },
  check: { type: "boolean" },
  watch: { type: "boolean" },
} as const;

export async function run(args: string[]): Promise<number> {
  const line = parseFlags(args, FLAGS);
  const { check, schema } = line.values;
  const jobs = planJobs(line);
  const settings = { check, schema, readProps: planProps(line.inOrder) };
  if (line.values.watch)
    return watch((inputs) => runJobs(jobs, { ...settings, announce: true }, inputs));
  return (await runJobs(jobs, settings, new Inputs())) ? 0 : 1;
}

function planJobs({ values, positionals }: CommandLine<typeof FLAGS>): Job[] {
  const { output, write, check, multi } = values;
  const files = [...new Map(positionals.map((file) => [resolve(file), file])).values()];
  const beside = write || (check && output === undefined);
  const refusals: [unknown, string][] = [
    [files.length === 0, "Name a config to build."],
    [write && output, "--write and -o both name the output. Give one of them."],
    [
      files.length > 1 && !beside,
      "Several configs need --write or --check, so that each has its own output.",
    ],
    [files.includes("-") && beside, "Standard input has no name to write beside. Give -o."],
    [files.includes("-") && values.watch, "Standard input cannot be watched. Name a file."],
    [
      (kindOf(output ?? "") ?? "data") !== "data",
      `${output} is the name of a config, not of an output. Choose another.`,
    ],
    [check && output === "-", "--check needs a file to compare with, not -."],
  ];
  for (const [applies, message] of refusals) if (applies) throw new UsageError(message);

  const chosen = oneOf("--format", values.format === "yml" ? "yaml" : values.format, FORMATS);
  const writers = new Map<string, string>();
  return files.map((argument): Job => {
    const ownName = outputNameOf(argument, chosen ?? (multi ? "yaml" : "json"));
    const target = beside ? ownName : output === "-" ? undefined : output;
    const format: Format = chosen ?? formatOfFile(target ?? "") ?? formatOfFile(ownName)!;
    if (multi && format !== "yaml")
      throw new UsageError(
        `--multi is for YAML, and ${argument} is built as ${format.toUpperCase()}.`,
      );
    const rival = writers.get(resolve(ownName));
    if (rival)
      throw new UsageError(`${rival} and ${argument} would both write ${target}. Rename one.`);
    writers.set(resolve(ownName), argument);
    return { ...fileOrStdin(argument), output: target, format, multi };
  });
}
