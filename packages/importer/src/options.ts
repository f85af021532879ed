export interface ImportOptions {
  /** The file's content, in place of reading it. `file` then only names it. */
  text?: string;
  /** By default the file's extension decides, or else its content. */
  format?: "json" | "json5" | "yaml" | "toml";
  /** Reads `yes`, `0644` and the like as this program does. By default they keep their spelling. */
  yamlReader?: "kubernetes" | "pyyaml";
  /** Reads them as this version's specification does, if no reader is named. */
  yamlVersion?: "1.1" | "1.2";
  /** The `path` of the config's `<File>`, for an output that the config's own name will not give. */
  path?: string;
}
