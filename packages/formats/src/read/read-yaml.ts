import type { DataFile } from "./data-file.ts";
import { parseYaml } from "./parse-yaml.ts";
import { SourceText } from "./source-text.ts";
import { toDataFile } from "./to-data-file.ts";

const howToChoose = 'To choose a version, start the file with the lines "%YAML 1.1" and "---".';

/** Reads YAML 1.2 with merge keys, or 1.1 where it says so. Several documents give an array. */
export function readYaml(text: string, file: string): DataFile {
  const source = new SourceText(text, file);
  return toDataFile(parseYaml(source, { howToChoose }), source);
}
