import type { Point, Position } from "unist";
import type { VFile } from "vfile";

const SOURCE = "remark-literal-jsx";

export function describePoint({ line, column }: Point): string {
  return `line ${line}, column ${column}`;
}

/** The place is in the text too, because React shows nothing of an error but its message. */
export function fail(file: VFile, reason: string, place: Point | undefined): never {
  file.fail(place ? `${reason} (${describePoint(place)})` : reason, { place, source: SOURCE });
}

export function warn(
  file: VFile,
  ruleId: string,
  reason: string,
  place: Point | Position | undefined,
): void {
  file.message(reason, { place, ruleId, source: SOURCE });
}
