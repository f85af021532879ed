import { isValidIdentifier } from "@babel/types";
import { OptionChecker } from "@tagwise/babel-helpers";
import type { ImportOptions, Options } from "./options.ts";

export type Entry = Required<ImportOptions>;

const check: OptionChecker = new OptionChecker("tagwise/jsx-pragmatic");
const FIELDS = { module: "string", import: "string", export: "string" } as const;

function readEntry(prefix: string, options: Partial<ImportOptions>): Entry {
  check.fields(prefix, options, FIELDS);
  const { module, import: name, export: exported = "default" } = options;
  if (!module || !name) {
    const missing = module ? "import" : "module";
    check.fail(prefix + missing, "is missing. You must specify `module` and `import`.");
  }
  if (!isValidIdentifier(name)) {
    const problem = `must be a variable's name, not "${name}". For the pragma "a.b", it is "a".`;
    check.fail(`${prefix}import`, problem);
  }
  return { module, import: name, export: exported };
}

export function readOptions(options: Options): Entry[] {
  check.fields("", options, { ...FIELDS, imports: "array" });
  const { imports = [], ...single } = options as Partial<ImportOptions> & { imports?: unknown[] };
  const hasSingle = imports.length === 0 || Object.values(single).some(Boolean);
  const entries = hasSingle ? [readEntry("", single)] : [];
  imports.forEach((value, index) => {
    const path = `imports[${index}]`;
    check.value(path, value, "object");
    const entry = readEntry(`${path}.`, value as object);
    if (entries.some((earlier) => earlier.import === entry.import)) {
      check.fail(`${path}.import`, `repeats "${entry.import}". Give each import its own name.`);
    }
    entries.push(entry);
  });
  return entries;
}
