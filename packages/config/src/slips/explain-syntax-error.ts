import type { Problem } from "@tagwise/problems";

/** Words a syntax error anew where a habit from YAML is its likely cause. */
export function explainSyntaxError(problem: Problem): Problem {
  const { place, source } = problem;
  if (!place || source === undefined) return problem;
  const line = source.split("\n", place.line).at(-1)!;
  const start = line.lastIndexOf("${{", place.column - 1);
  if (start === -1 || line[start - 1] === "\\") return problem;
  return { ...problem, message: "JavaScript takes ${{ … }} for code. Write \\${{ … }}." };
}
