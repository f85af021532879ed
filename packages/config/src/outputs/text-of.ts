import { type Writable, type WriteOptions, serialise } from "@tagwise/formats";
import type { Output } from "./output.ts";

export function writeOptionsOf({ multi, file, takesComments }: Output): WriteOptions {
  return { multi, header: file?.header, layout: file?.layout, comments: takesComments };
}

/** The text of an output whose value was checked. */
export function textOf(output: Output & { checked: Writable }): string {
  return serialise(output.checked, output.format, writeOptionsOf(output));
}
