import { resolve } from "node:path";
import { Inputs, kindOf } from "@tagwise/config";
import { FORMATS } from "@tagwise/formats";
import { importConfig } from "@tagwise/importer";
import { TagwiseError } from "@tagwise/problems";
import { reportWarnings } from "../terminal/report-later.ts";
import { printOut } from "../terminal/streams.ts";
import { readOutput, writeOutput } from "../write/write-output.ts";
import { fileOrStdin } from "./file-or-stdin.ts";
import { UsageError, oneOf, parseFlags } from "./parse-flags.ts";

export const help = `Usage: tagwise import <file> [options]

Turns a JSON, YAML or TOML file (- is stdin) into a config written as JSX.

Options:
  -o, --output <file>        write to this file
      --force                replace that file if it exists
      --format <format>      json, yaml or toml; by default, from the extension or the content
      --yaml-version <v>     read YAML as 1.1 (kubectl, PyYAML) or 1.2

Examples:
  tagwise import tsconfig.json -o tsconfig.jsx
  kubectl get deployment web -o yaml | tagwise import - --yaml-version 1.1
`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    output: { type: "string", short: "o" },
    force: { type: "boolean" },
    format: { type: "string" },
    "yaml-version": { type: "string" },
  });
  if (positionals.length !== 1) throw new UsageError("Name one file to import.");
  const { output = "-", force } = values;
  if (!["jsx", "tsx", undefined].includes(kindOf(output))) {
    throw new UsageError(`${output} cannot hold JSX. End the name in .jsx.`);
  }
  const format = oneOf("--format", values.format, FORMATS);
  const yamlVersion = oneOf("--yaml-version", values["yaml-version"], ["1.1", "1.2"]);
  const { file, text } = fileOrStdin(positionals[0]);
  const inputs = new Inputs();
  inputs.add(resolve(file));

  const { code, warnings } = await importConfig(file, { text, format, yamlVersion });
  await reportWarnings(warnings);
  if (output === "-") printOut(code);
  else if (force || [undefined, "", code].includes(readOutput(output)))
    writeOutput(output, code, inputs);
  else
    throw new TagwiseError({
      file: output,
      message: "This file exists, and may hold your edits. To replace it, add --force.",
    });
  return 0;
}
