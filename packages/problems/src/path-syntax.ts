import { type Path, TagwiseError } from "./tagwise-error.ts";

/** Writes a path as `a.b[0]["c.d"]`, which `parsePath` reads back. */
export function formatPath(path: Path): string {
  if (path.length === 0) return "(root)";
  const steps = path.map((step, index) => {
    if (typeof step === "number") return `[${step}]`;
    if (!/^[\p{L}_$@][\p{L}\d_$@/-]*$/u.test(step)) return `[${JSON.stringify(step)}]`;
    return index === 0 ? step : `.${step}`;
  });
  return steps.join("");
}

/** The keys of a JSON Pointer. */
export function parsePointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Reads `a.b[0]["c.d"]` or a JSON Pointer. Indexes come back as strings, like keys. */
export function parsePath(text: string): string[] {
  if (text === "" || text === ".") return [];
  if (text.startsWith("/")) return parsePointer(text);

  const step =
    /(?:^|\.)([^.[\]]+)|\.?\[(?:(\d+)|'([^']*)'|("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"))\]/uy;
  const steps: string[] = [];
  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (!match) {
      throw new TagwiseError({
        message: `${text} is not a path. Write it as a.b[0]["c.d"], or as a JSON Pointer, /a/b/0/c.d.`,
      });
    }
    steps.push(match[1] ?? match[2] ?? match[3] ?? JSON.parse(match[4]));
  }
  return steps;
}
