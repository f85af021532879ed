import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Inputs } from "@tagwise/config";
import { TagwiseError } from "@tagwise/problems";
import { isLink, realDestination } from "./destinations.ts";

const REASONS: Record<string, string> = {
  EISDIR: "it is a folder. Name a file in it.",
  EACCES: "permission is denied. Check the mode and owner of its folder.",
  EEXIST: "a part of its path is a file, not a folder.",
  ENOTDIR: "a part of its path is a file, not a folder.",
  ENOSPC: "the disk is full.",
};

/** What an output holds now, or undefined if it is not there. */
export function readOutput(file: string): string | undefined {
  return reportingFailure(file, "read", () =>
    statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : undefined,
  );
}

/** Refuses what can be foreseen, so that of several files none is written. */
export function refuseUnwritable(file: string, inputs: Inputs): void {
  if (inputs.includes(file)) {
    const message = "This file is an input, so it is not overwritten. Choose another output.";
    throw new TagwiseError({ file, message });
  }
  reportingFailure(file, "write", () => {
    if (/[\\/]$/.test(file) || statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw Object.assign(new Error(), { code: "EISDIR" });
    let folder = dirname(resolve(file));
    while (!existsSync(folder)) folder = dirname(folder);
    if (!statSync(folder).isDirectory()) throw Object.assign(new Error(), { code: "ENOTDIR" });
  });
}

/** Replaces a file in one step, unless it holds `text` already. Says whether it wrote. */
export function writeOutput(file: string, text: string, inputs: Inputs): boolean {
  refuseUnwritable(file, inputs);
  const isStream = /^\/dev\/(stdout|stderr|fd\/\d+)$/.test(file);
  if (!isStream && readOutput(file) === text) return false;
  reportingFailure(file, "write", () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device, a pipe or a file that the shell has opened must not be replaced.
    if (isStream || (existing && !existing.isFile())) writeFileSync(file, text, { flag: "a" });
    else replace(isLink(file) ? realDestination(file) : file, text, existing?.mode);
  });
  return true;
}

function replace(file: string, text: string, mode: number | undefined): void {
  mkdirSync(dirname(file), { recursive: true });
  const temporary = join(
    dirname(file),
    `.tagwise-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = openSync(temporary, "wx", mode);
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function reportingFailure<T>(file: string, verb: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new TagwiseError(
      { file, message: `Cannot ${verb} the output: ${REASONS[code] ?? message}` },
      { cause },
    );
  }
}
