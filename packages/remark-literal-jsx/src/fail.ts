import type { Point } from "unist";
import type { VFile } from "vfile";

export const SOURCE = "remark-literal-jsx";

export function describePoint({ line, column }: Point): string {
  return `line ${line}, column ${column}`;
}

/** The place is in the text too, because React shows nothing of an error but its message. */
export function fail(file: VFile, reason: string, place: Point | undefined): never {
  file.fail(place ? `${reason} (${describePoint(place)})` : reason, { place, source: SOURCE });
}
