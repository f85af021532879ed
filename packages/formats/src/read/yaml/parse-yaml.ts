import type { Builder, ParseOptions, Parsed } from "../builders/builder.ts";
import type { SourceText } from "../source-text.ts";
import { composeYaml } from "./compose-yaml.ts";
import { visitYaml } from "./visit-yaml.ts";
import { YamlNesting } from "./yaml-nesting.ts";

/** Parses YAML. Several documents give an array. `pieceLength` is for tests. */
export function parse<Node>(
  source: SourceText,
  builder: Builder<Node>,
  options: ParseOptions,
  pieceLength?: number,
): Parsed<Node> {
  source.checkLength("YAML");
  const nesting = new YamlNesting(source, builder, options);
  visitYaml(
    composeYaml(source, (comment) => builder.comment?.(comment), pieceLength),
    nesting,
  );
  return nesting.finish();
}
