import type { DataTree, SourceText } from "@tagwise/formats/tree";
import { attachComments } from "./attach-comments.ts";
import type { Outline } from "./outline.ts";
import { lineComments } from "./write-comments.ts";
import { ValueWriter, kindOf } from "./write-value.ts";

/** The text of a module that exports a tree's data, not yet formatted. */
export function writeModule(tree: DataTree, outline: Outline, source: SourceText): string {
  const { header, notes, footer } = attachComments(tree, outline.members, source);
  const writer = new ValueWriter(outline, notes);
  const constants = Array.from(
    outline.constants,
    ([node, name]) => `const ${name} = ${writer.definition(node, name)};`,
  );
  const { value } = tree.root;
  const label = value.kind === "object" ? (kindOf(value) ?? "config") : undefined;
  const main = `export default ${writer.definition(value, label)};`;
  const imports = [...writer.imports].sort().join(", ");
  return [
    lineComments(header),
    imports && `import { ${imports} } from "tagwise/json";`,
    ...constants,
    tree.multi ? "// Each item is a YAML document of its own.\nexport const multi = true;" : "",
    main,
    lineComments(footer),
  ].join("\n\n");
}
