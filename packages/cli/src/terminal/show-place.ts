import { basename, relative, sep } from "node:path";
import type { Place } from "@tagwise/problems";

/** The name of standard input, where a file's name is needed. */
export const STDIN = "<stdin>";

export function showFile(file: string): string {
  if (basename(file) === STDIN) return STDIN;
  const near = relative(".", file);
  return near === "" || near.startsWith(`..${sep}..`) ? file : near;
}

export function showPlace({ file, line, column }: Place): string {
  return `${showFile(file)}:${line}:${column}`;
}
