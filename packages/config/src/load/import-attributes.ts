import { FORMATS, type Format, YAML_READERS, YAML_VERSIONS } from "@tagwise/formats";
import { excerpt, nearest } from "@tagwise/problems";

/** What may follow `with` in an import. */
export interface ImportAttributes {
  type?: "text" | Format;
  yamlReader?: "kubernetes" | "pyyaml";
  yamlVersion?: "1.1" | "1.2";
}

const ALLOWED = new Map<string, readonly string[]>([
  ["type", ["text", ...FORMATS]],
  ["yamlReader", YAML_READERS],
  ["yamlVersion", YAML_VERSIONS],
]);

/** A misspelt attribute would have the file read in another way than was meant. */
export function checkAttributes(given: object): ImportAttributes {
  for (const [name, value] of Object.entries(given)) {
    const values = ALLOWED.get(name);
    if (!values) {
      const [near] = nearest(name, ALLOWED.keys());
      const remedy = near ? `Did you mean ${near}?` : `Use ${[...ALLOWED.keys()].join(", ")}.`;
      throw new Error(`There is no import attribute ${excerpt(name)}. ${remedy}`);
    }
    if (!values.includes(value)) {
      const shown = typeof value === "string" ? excerpt(value) : String(value);
      throw new Error(
        `The import attribute ${name} cannot be ${shown}. Use one of ${values.join(", ")}.`,
      );
    }
  }
  return given;
}
