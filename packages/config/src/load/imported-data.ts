import { type DataFile, inputFormatOfFile } from "@tagwise/formats";
import type { ImportAttributes } from "./import-attributes.ts";
import { readData } from "./read-data.ts";

type YamlOptions = Pick<ImportAttributes, "yamlReader" | "yamlVersion">;

/** Reads an imported data file as its import's attributes say, or else as the build's options do. */
export function readImportedData(
  file: string,
  text: string,
  attributes: ImportAttributes,
  options: YamlOptions,
): DataFile {
  const named = attributes.type === "text" ? undefined : attributes.type;
  const { yamlReader, yamlVersion } = namesYamlReading(attributes) ? attributes : options;
  return readData(file, {
    text,
    format: inputFormatOfFile(file) ? undefined : named,
    yamlReader,
    yamlVersion,
  });
}

export function namesYamlReading({ yamlReader, yamlVersion }: YamlOptions): boolean {
  return yamlReader !== undefined || yamlVersion !== undefined;
}
