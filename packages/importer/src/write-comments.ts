import type { Lines, Notes } from "./attach-comments.ts";

/** `//` comments, each with its line break. */
export function lineComments(lines: Lines): string {
  return lines.map((line) => (line === null ? "\n" : `//${inert(line)}\n`)).join("");
}

/** An attribute, a property or an array's item, with its comments and a closing line break. */
export function withLineComments(code: string, notes: Notes, isScalar: boolean): string {
  const { above, beside, below } = notes;
  const body =
    isScalar && beside !== undefined
      ? `${lineComments(above)}${code} ${lineComments([beside])}`
      : `${lineComments(aboveAndBeside(notes))}${code}\n`;
  return body + lineComments(below);
}

/** A child of an element, with its comments and a closing line break. */
export function withChildComments(code: string, notes: Notes): string {
  return `${childComments(aboveAndBeside(notes))}${code}\n${childComments(notes.below)}`;
}

function aboveAndBeside({ above, beside }: Notes): Lines {
  return beside === undefined ? above : [...above, beside];
}

function childComments(lines: Lines): string {
  const paragraphs: string[][] = [[]];
  for (const line of lines) {
    if (line === null) paragraphs.push([]);
    else paragraphs.at(-1)!.push(line);
  }
  return paragraphs.map(childComment).join("\n");
}

function childComment(lines: string[]): string {
  if (lines.length === 0) return "";
  if (lines.length > 1 || lines[0].includes("*/")) return `{\n${lineComments(lines)}}\n`;
  return `{/* ${inert(lines[0]).trim()} */}\n`;
}

/** The same words, which no compiler or formatter will take for an order. */
function inert(text: string): string {
  const safe = text
    .replace(/@(?=jsx|flow|noflow)/g, "@ ")
    .replace(/^\s*prettier-ignore$/, "$& (in the original)")
    .replace(/(?<=[#@]\s*source(Mapping)?URL)=/g, " =");
  return /^\S/.test(safe) ? ` ${safe}` : safe;
}
