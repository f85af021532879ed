export type YamlVersion = "1.1" | "1.2";
export type YamlReader = "kubernetes" | "pyyaml";

/** A set of rules for what YAML means. */
export type Dialect = YamlVersion | YamlReader;

export const YAML_VERSIONS: readonly YamlVersion[] = ["1.1", "1.2"];
export const YAML_READERS: readonly YamlReader[] = ["kubernetes", "pyyaml"];

export interface YamlOptions {
  /** Reads as that program does. It wins over `version`. */
  reader?: YamlReader;
  /** Without it or a `reader`, a document's `%YAML` line decides, or else 1.2 with warnings. */
  version?: YamlVersion;
  /** A sentence that tells the user how to name a reader. */
  howToChoose?: string;
}
