import { basename } from "node:path";
import { Inputs, buildConfig, kindOf } from "@tagwise/config";
import { formatOfFile } from "@tagwise/formats";
import { type ImportOptions, checkSameData, importConfig } from "@tagwise/importer";
import { type Problem, TagwiseError } from "@tagwise/problems";
import { readOutput } from "../write/write-output.ts";

export interface Imported {
  config: string;
  code: string;
  warnings: Problem[];
  /** Whether a build would leave the file exactly as it is. */
  isSameText: boolean;
}

/** The config to put beside `file`, once it has been built and has given that file's data. */
export async function importBeside(file: string, options: ImportOptions): Promise<Imported> {
  if (/^([jt]sx?|literal)$/.test(kindOf(file) ?? ""))
    throw new TagwiseError({ file, message: "This is code, not data. Leave it out of the list." });
  const config = `${file}.jsx`;
  const named = formatOfFile(file);
  // `ci.yaml.jsx` builds to ci.yaml, but `.eslintrc.jsx` has to be told.
  const path = named && named === (options.format ?? named) ? undefined : basename(file);
  const { code, warnings } = await importConfig(file, { ...options, path });

  const built = await buildConfig(config, { text: code }, new Inputs()).catch((cause: unknown) => {
    if (!(cause instanceof TagwiseError)) throw cause;
    const problems = cause.problems.map(({ message }) => ({
      file,
      message: `Its config would not build, so it is not written. ${message}`,
    }));
    throw new TagwiseError(problems, { cause });
  });
  const [{ text }] = built.outputs;
  await checkSameData(file, options, text);
  const isSameText = readOutput(file) === text;
  return { config, code, warnings: [...warnings, ...built.warnings], isSameText };
}
