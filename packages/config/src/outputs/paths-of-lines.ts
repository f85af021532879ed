import type { Format } from "@tagwise/formats";
import { outlineOutput } from "@tagwise/formats/tree";
import type { Path } from "@tagwise/problems";

/**
 * The path of the value on each line of an output's text, first line first. A comment, a blank line
 * or a `---` has none. With `multi`, a path starts with the index of its document.
 */
export function pathsOfLines(text: string, format: Format, multi: boolean): (Path | undefined)[] {
  const lines = text.replace(/\n$/, "").split("\n");
  const paths = Array.from<Path | undefined>({ length: lines.length });
  const entries = outlineOutput(text, format, { multi });
  const starting = new Map<number, Path>();

  // Where the first child of each list or object starts.
  const firstInside = new Map<string, number>();
  for (const { path, line } of entries.toReversed())
    firstInside.set(JSON.stringify(path.slice(0, -1)), line);

  for (const { path, line, endLine } of entries) {
    const childLine = firstInside.get(JSON.stringify(path));
    // The further lines of a text, or the bracket that closes a list.
    if (childLine === undefined) paths.fill(path, line, endLine);
    else if (/^\s*[\]}],?\s*($|#|\/\/)/.test(lines[endLine - 1])) paths[endLine - 1] ??= path;

    // `- name: web` is about the name, and `ports: [80, 443]` about the ports.
    if (childLine === line) continue;
    const earlier = starting.get(line);
    starting.set(line, earlier ? path.slice(0, sharedSteps(earlier, path)) : path);
  }
  for (const [line, path] of starting) paths[line - 1] = path;

  // No key or item starts on the outer braces of JSON, nor in a document that is one scalar.
  let document = 0;
  let isFirst = true;
  lines.forEach((line, index) => {
    if (format === "yaml" && /^---(\s|$)/.test(line)) document += isFirst ? 0 : 1;
    else if (/^\s*($|#|\/\/)/.test(line)) return;
    else paths[index] ??= multi ? [document] : [];
    isFirst = false;
  });
  return paths;
}

function sharedSteps(a: Path, b: Path): number {
  const differing = a.findIndex((step, index) => step !== b[index]);
  return differing === -1 ? a.length : differing;
}
