import type { InputFormat } from "../format.ts";
import type { Parser } from "./builders/builder.ts";

// Each parser is slow to load, and most builds need none.
const modules: Record<InputFormat, () => { parse: Parser }> = {
  json: (): typeof import("./json/parse-json.ts") => require("./json/parse-json.ts"),
  json5: (): typeof import("./json/parse-json5.ts") => require("./json/parse-json5.ts"),
  yaml: (): typeof import("./yaml/parse-yaml.ts") => require("./yaml/parse-yaml.ts"),
  toml: (): typeof import("./toml/parse-toml.ts") => require("./toml/parse-toml.ts"),
};

/** The parser of a format, which loads when it is first called. */
export function parserOf(format: InputFormat): Parser {
  return (source, builder, options) => modules[format]().parse(source, builder, options);
}
