import { resolve } from "node:path";
import { Inputs, kindOf } from "@tagwise/config";
import { INPUT_FORMATS } from "@tagwise/formats";
import { type ImportOptions, importConfig } from "@tagwise/importer";
import { TagwiseError } from "@tagwise/problems";
import { reportFailure, reportWarnings } from "../terminal/report-later.ts";
import { showFile } from "../terminal/show-place.ts";
import { printError, printOut } from "../terminal/streams.ts";
import { readOutput, writeOutput } from "../write/write-output.ts";
import { fileOrStdin } from "./file-or-stdin.ts";
import { type Imported, importBeside } from "./import-beside.ts";
import { UsageError, oneOf, parseFlags } from "./parse-flags.ts";
import { YAML_FLAGS, YAML_HELP, chooseYaml } from "./yaml-flags.ts";

export const help: string = `Usage: tagwise import <file> [options]
       tagwise import --write <file>... [options]

Turns a JSON, JSON5, YAML or TOML file (- is stdin) into a config written as JSX,
with its comments and its layout.

Options:
  -o, --output <file>        write to this file
      --write                put each config beside its file, if it builds to the same data
      --force                replace a config that exists
      --strict               write nothing, and exit with 1, if there is a warning
      --format <format>      json, json5, yaml or toml; by default, from the extension or content
${YAML_HELP}

Examples:
  tagwise import --write .github/workflows/*.yml
  kubectl get deployment web -o yaml | tagwise import - --yaml-reader kubernetes
`;

interface Settings {
  force?: boolean;
  strict?: boolean;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    output: { type: "string", short: "o" },
    write: { type: "boolean" },
    force: { type: "boolean" },
    strict: { type: "boolean" },
    format: { type: "string" },
    ...YAML_FLAGS,
  });
  const options = {
    format: oneOf("--format", values.format, INPUT_FORMATS),
    ...chooseYaml(values),
  };
  if (positionals.length === 0) throw new UsageError("Name one file to import.");
  if (!values.write) {
    if (positionals.length > 1) throw new UsageError("Name one file to import, or add --write.");
    await importOne(positionals[0], values.output ?? "-", options, values);
    return 0;
  }
  if (values.output !== undefined)
    throw new UsageError("--write puts each config beside its file, so it takes no -o.");
  if (positionals.includes("-"))
    throw new UsageError("--write needs files, to put the configs beside. For stdin, use -o.");
  return (await importAll([...new Set(positionals)], options, values)) ? 0 : 1;
}

async function importOne(
  argument: string,
  output: string,
  options: ImportOptions,
  { force, strict }: Settings,
): Promise<void> {
  if (!["jsx", "tsx", undefined].includes(kindOf(output)))
    throw new UsageError(`${output} cannot hold JSX. End the name in .jsx.`);
  const { file, text } = fileOrStdin(argument);
  const { code, warnings } = await importConfig(file, { ...options, text });
  await reportWarnings(warnings);
  if (strict && warnings.length > 0) throw strictFailure();
  if (output === "-") printOut(code);
  else writeConfig(output, code, [file], force);
}

/** Imports every file, whatever becomes of the others. Says whether all went well. */
async function importAll(
  files: string[],
  options: ImportOptions,
  { force, strict }: Settings,
): Promise<boolean> {
  let succeeded = true;
  async function fail(error: unknown): Promise<void> {
    succeeded = false;
    await reportFailure(error);
  }

  const checked: Imported[] = [];
  for (const file of files) {
    try {
      checked.push(await importBeside(file, options));
      await reportWarnings(checked.at(-1)!.warnings);
    } catch (error) {
      await fail(error);
    }
  }
  if (strict && checked.some(({ warnings }) => warnings.length > 0)) throw strictFailure();
  for (const { config, code, isSameText } of checked) {
    try {
      writeConfig(config, code, files, force);
      const outcome = isSameText ? "the same text" : "the same data, in other text";
      printError(`Wrote ${showFile(config)}, which builds to ${outcome}.\n`);
    } catch (error) {
      await fail(error);
    }
  }
  return succeeded;
}

function writeConfig(config: string, code: string, sources: string[], force?: boolean): void {
  if (!force && ![undefined, "", code].includes(readOutput(config))) {
    const message = "This file exists, and may hold your edits. To replace it, add --force.";
    throw new TagwiseError({ file: config, message });
  }
  const inputs = new Inputs();
  for (const source of sources) inputs.add(resolve(source));
  writeOutput(config, code, inputs);
}

function strictFailure(): TagwiseError {
  return new TagwiseError({ message: "--strict stops at a warning, so nothing is written." });
}
