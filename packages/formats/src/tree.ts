// An entry of its own, since whoever imports it loads all the parsers.
export type {
  Comment,
  DataNode,
  DataTree,
  Member,
  ObjectNode,
  ScalarNode,
} from "./read/data-tree.ts";
export { parseJson } from "./read/parse-json.ts";
export { parseToml } from "./read/parse-toml.ts";
export { parseYaml } from "./read/parse-yaml.ts";
export { SourceText } from "./read/source-text.ts";
export type { YamlVersion } from "./read/yaml-scalar.ts";
