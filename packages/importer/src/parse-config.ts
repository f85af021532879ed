import { FORMATS, type Format, formatOfFile } from "@tagwise/formats";
import {
  type DataTree,
  SourceText,
  type YamlVersion,
  parseJson,
  parseToml,
  parseYaml,
} from "@tagwise/formats/tree";
import { TagwiseError } from "@tagwise/problems";

const howToChoose = "To choose a version, pass --yaml-version 1.1 or 1.2.";

/** Parses a file in the format given, else that of its extension, else that of its content. */
export function parseConfig(source: SourceText, format?: Format, version?: YamlVersion): DataTree {
  checkChoice("format", format, FORMATS);
  checkChoice("YAML version", version, ["1.1", "1.2"]);
  const parse = (as: Format): DataTree => {
    if (as === "yaml") return parseYaml(source, { version, howToChoose });
    return as === "json" ? parseJson(source) : parseToml(source);
  };
  const known = format ?? formatOfFile(source.file);
  if (known) return parse(known);

  const guess = guessFormat(source.text);
  let tree: DataTree;
  try {
    tree = parse(guess);
  } catch (cause) {
    if (!(cause instanceof TagwiseError)) throw cause;
    const note = `(The file looks like ${guess.toUpperCase()}. If it is not, pass --format.)`;
    const problems = cause.problems.map((each) => ({
      ...each,
      message: `${each.message} ${note}`,
    }));
    throw new TagwiseError(problems, { cause });
  }
  // Almost any text is one YAML string.
  const { value } = tree.root;
  if (guess !== "yaml" || value.kind !== "scalar") return tree;
  const message =
    "The file does not look like a JSON, YAML or TOML config. If it is, pass --format.";
  throw new TagwiseError({ file: source.file, message });
}

/** Never falls back on YAML after an error: it would read broken JSON or TOML as something else. */
function guessFormat(text: string): Format {
  if (/^\s*(\{|\/[/*])/.test(text) || isJson(text)) return "json";
  const first = /^[ \t]*([^\s#].{0,999})/m.exec(text)?.[1] ?? "";
  if (/^(\[\[?[^[\],{]+\]\]?\s*(#|$)|([\w. \t-]|"[^"]*"|'[^']*')+=)/.test(first))
    return /^-+\s/.test(first) ? "yaml" : "toml";
  return /^\s*\[/.test(text) ? "json" : "yaml";
}

function isJson(text: string): boolean {
  try {
    parseJson(new SourceText(text, ""));
    return true;
  } catch {
    return false;
  }
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  const list = choices.map((choice) => `"${choice}"`).join(", ");
  throw new TagwiseError({ message: `The ${name} ${JSON.stringify(value)} is not among ${list}.` });
}
