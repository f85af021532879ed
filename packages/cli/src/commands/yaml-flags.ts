import type { BuildOptions } from "@tagwise/config";
import { YAML_READERS, YAML_VERSIONS } from "@tagwise/formats";
import { UsageError, oneOf } from "./parse-flags.ts";

type YamlFlag = "yaml-reader" | "yaml-version";

export type YamlChoice = Pick<BuildOptions, "yamlReader" | "yamlVersion">;

export const YAML_FLAGS: Record<YamlFlag, { readonly type: "string" }> = {
  "yaml-reader": { type: "string" },
  "yaml-version": { type: "string" },
};

export const YAML_HELP = `      --yaml-reader <name>   read YAML as kubernetes or pyyaml does
      --yaml-version <v>     read YAML as version 1.1 or 1.2 says`;

/** How the flags say that YAML is to be read. */
export function chooseYaml(values: Partial<Record<YamlFlag, string>>): YamlChoice {
  const yamlReader = oneOf("--yaml-reader", values["yaml-reader"], YAML_READERS);
  const yamlVersion = oneOf("--yaml-version", values["yaml-version"], YAML_VERSIONS);
  if (yamlReader && yamlVersion)
    throw new UsageError("--yaml-reader and --yaml-version both say how to read YAML. Give one.");
  return { yamlReader, yamlVersion };
}
