import { readText } from "@tagwise/formats";
import { STDIN } from "../terminal/show-place.ts";
import { UsageError } from "./parse-flags.ts";

let taken = false;

/** The file that an argument names and, if that is `-`, the text of standard input. */
export function fileOrStdin(argument: string): { file: string; text?: string } {
  if (argument !== "-") return { file: argument };
  if (taken)
    throw new UsageError("Standard input can be read only once. Name a file in place of one -.");
  taken = true;
  return { file: STDIN, text: readText(STDIN, 0) };
}
