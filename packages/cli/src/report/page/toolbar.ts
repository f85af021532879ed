import { byId } from "./element.ts";
import type { ReportData, ReportValue } from "./report-data.ts";
import type { Viewer } from "./viewer.ts";

interface Stop {
  output: number;
  line: number;
}

/** Goes to the stop after the current line, or before it, and round at the ends. Gives its index. */
function step(viewer: Viewer, stops: Stop[], direction: "next" | "previous" | "here"): number {
  if (stops.length === 0) return -1;
  const distance = ({ output, line }: Stop): number =>
    output - viewer.outputIndex || line - viewer.output.current;
  const found =
    direction === "previous"
      ? stops.findLastIndex((stop) => distance(stop) < 0)
      : stops.findIndex((stop) => distance(stop) >= (direction === "here" ? 0 : 1));
  const index = found !== -1 ? found : direction === "previous" ? stops.length - 1 : 0;
  const { output, line } = stops[index];
  viewer.pickOutput(line, output === viewer.outputIndex ? undefined : output);
  return index;
}

export function setUpSearch(viewer: Viewer, { outputs }: ReportData): void {
  const field = byId<HTMLInputElement>("search");
  const texts = outputs.map(({ text }) => text.toLowerCase().split("\n"));
  let stops: Stop[] = [];
  const showCount = (index: number): void => {
    byId("matches").textContent = viewer.query && `${index + 1} of ${stops.length}`;
  };

  field.addEventListener("input", () => {
    const query = field.value.toLowerCase();
    viewer.query = query;
    stops = texts.flatMap((lines, output) =>
      lines.flatMap((text, index) =>
        query && text.includes(query) ? { output, line: index + 1 } : [],
      ),
    );
    showCount(step(viewer, stops, "here"));
    viewer.draw();
  });
  field.addEventListener("keydown", ({ key, shiftKey }) => {
    if (key === "Enter") showCount(step(viewer, stops, shiftKey ? "previous" : "next"));
    if (key === "Escape") byId("output").focus();
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === field) return;
    event.preventDefault();
    field.select();
  });
}

/** A button that counts the values which have `mark`, and goes to each in turn. */
export function setUpMarks(
  viewer: Viewer,
  { outputs }: ReportData,
  mark: keyof Pick<ReportValue, "overrode" | "faults">,
): void {
  const stops = outputs.flatMap(({ values, valueOfLine }, output) => {
    const firstLines = new Map<number, number>();
    valueOfLine.forEach((index, offset) => {
      if (values[index]?.[mark] && !firstLines.has(index)) firstLines.set(index, offset + 1);
    });
    return [...firstLines.values()].map((line) => ({ output, line }));
  });
  const button = byId<HTMLButtonElement>(mark);
  button.append(`: ${stops.length}`);
  button.disabled = stops.length === 0;
  button.addEventListener("click", () => step(viewer, stops, "next"));
}

export function setUpTheme(): void {
  let isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  byId("theme").addEventListener("click", () => {
    isDark = !isDark;
    document.documentElement.style.colorScheme = isDark ? "dark" : "light";
  });
}
