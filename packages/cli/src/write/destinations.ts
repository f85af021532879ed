import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { TagwiseError } from "@tagwise/problems";

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** Where writing to `file` would land. Unlike `realpath`, it takes paths and links that lead nowhere yet. */
export function realDestination(file: string, links = 0): string {
  const absolute = resolve(file);
  try {
    return realpathSync(absolute);
  } catch {
    if (dirname(absolute) === absolute) return absolute;
    const folder = realDestination(dirname(absolute), links);
    const real = join(folder, basename(absolute));
    if (links === MAX_LINKS || !isLink(real)) return real;
    return realDestination(resolve(folder, readlinkSync(real)), links + 1);
  }
}

export function isLink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Refuses a File whose path is inside `folder` by its letters, but leads out through a link. */
export function refuseEscape(file: string, folder: string): void {
  const real = realDestination(file);
  const inside = relative(realDestination(folder), real);
  if (inside.split(sep)[0] !== ".." && !isAbsolute(inside)) return;
  throw new TagwiseError({
    file,
    message: `This path leaves the output folder, through a link to ${real}. Remove the link, or change --out-dir.`,
  });
}
