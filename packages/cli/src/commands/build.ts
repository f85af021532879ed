import { Inputs } from "@tagwise/config";
import { parseFlags } from "./parse-flags.ts";
import { planJobs } from "./plan-jobs.ts";
import { PROP_FLAGS, PROP_HELP, planProps } from "./props.ts";
import { runJobs } from "./run-jobs.ts";
import { watch } from "./watch.ts";
import { YAML_FLAGS, YAML_HELP, chooseYaml } from "./yaml-flags.ts";

export const help: string = `Usage: tagwise build <files…> [options]

Runs each config (.jsx, .tsx, .js, .ts or .ljsx; - is stdin) and prints or writes its default export.

Options:
  -o, --output <file>        write to this file
      --write                write beside each config: ci.yaml.jsx as ci.yaml, x.jsx as x.json,
                             and each <File> at its path
      --out-dir <folder>     with --write or --check: this folder, in place of the config's
      --format <format>      json, yaml or toml; by default, from the output's extension
      --multi                write a top-level array as YAML documents
${PROP_HELP}
${YAML_HELP}
      --schema <file>        validate against a JSON Schema
      --check                write nothing; show a diff and exit 1 if an output is stale
      --strict               at any warning, exit 1 and write nothing
      --watch                build again when a config, or what it imports, changes

Examples:
  tagwise build app.jsx --prop env=prod --format yaml
  tagwise build .github/workflows/*.yaml.jsx --write --schema github-workflow.json
  tagwise build configs/*.jsx --check --strict
`;

const FLAGS = {
  ...PROP_FLAGS,
  ...YAML_FLAGS,
  output: { type: "string", short: "o" },
  "out-dir": { type: "string" },
  strict: { type: "boolean" },
  write: { type: "boolean" },
  format: { type: "string" },
  multi: { type: "boolean" },
  schema: { type: "string" },
  check: { type: "boolean" },
  watch: { type: "boolean" },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals, inOrder } = parseFlags(args, FLAGS);
  const { check, schema, strict, watch: watching } = values;
  const jobs = planJobs(values, positionals);
  const yaml = chooseYaml(values);
  const readProps = planProps(inOrder, yaml);
  const settings = { check, strict, watching, readProps, options: { schema, ...yaml } };
  if (watching) return watch((inputs) => runJobs(jobs, settings, inputs));
  return (await runJobs(jobs, settings, new Inputs())) ? 0 : 1;
}
