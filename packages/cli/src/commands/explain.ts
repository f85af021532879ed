import { inspect } from "node:util";
import { type Explanation, Inputs, type Setting, checkValue, explain } from "@tagwise/config";
import { serialise } from "@tagwise/formats";
import { formatPath } from "@tagwise/problems";
import { printable } from "../terminal/colour.ts";
import { reportWarnings } from "../terminal/report-later.ts";
import { showPlace } from "../terminal/show-place.ts";
import { printOut } from "../terminal/streams.ts";
import { supervise } from "../terminal/supervise.ts";
import { fileOrStdin } from "./file-or-stdin.ts";
import { UsageError, parseFlags } from "./parse-flags.ts";
import { PROP_FLAGS, PROP_HELP, planProps } from "./props.ts";

export const help: string = `Usage: tagwise explain <config> <path> [options]

Prints a value, the place that set it, the components that led there, and what it overrode.
The path is a.b[0]["c.d"] or a JSON Pointer.

Options:
${PROP_HELP}

Examples:
  tagwise explain app.jsx spec.replicas --prop env=prod
  tagwise explain app.jsx /spec/template/spec/containers/0/image
`;

export async function run(args: string[]): Promise<number> {
  const { positionals, inOrder } = parseFlags(args, PROP_FLAGS);
  if (positionals.length !== 2) throw new UsageError("Name a config and a path in it.");
  const { props, warnings } = planProps(inOrder)(new Inputs());
  const { file, text } = fileOrStdin(positionals[0]);
  const explanation = await supervise(file, () => explain(file, positionals[1], { props, text }));
  await reportWarnings([...warnings, ...explanation.warnings]);
  printOut(printable(show(explanation)));
  return 0;
}

function show(explanation: Explanation): string {
  const { path, value, place, knownSteps, overrode } = explanation;
  const setter =
    knownSteps === path.length
      ? "set at"
      : `computed by code, as part of ${formatPath(path.slice(0, knownSteps))}, set at`;
  const lines = [
    `${formatPath(path)} = ${showValue(value)}`,
    `  ${setter} ${showPlace(place)}`,
    ...showComponents(explanation),
    ...overrode.flatMap((earlier) => [
      `  overrode ${showValue(earlier.value).replace(/\n */g, " ")} from ${showPlace(earlier.place)}`,
      ...showComponents(earlier),
    ]),
  ];
  return `${lines.join("\n")}\n`;
}

function showComponents({ components }: Setting): string[] {
  return components.map(({ name, place }) => `    in <${name}> at ${showPlace(place)}`);
}

function showValue(value: unknown): string {
  const checked = checkValue(value, "json");
  return checked.faults.length === 0 ? serialise(checked, "json").trimEnd() : inspect(value);
}
