import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { mayBeConfig } from "./is-config.ts";

const NOT_SOURCE = /^(node_modules|\.(git|hg|svn|next|cache|venv|yarn|turbo|terraform))$/;
/** Keeps the search short when an editor is opened on a home folder. */
const MAX_FOLDERS = 20_000;

/** The .jsx and .tsx files under `roots`, nearest first. Links are not followed. */
export async function findSources(roots: string[]): Promise<string[]> {
  const folders = [...roots];
  const files = new Set<string>();
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = join(folder, entry.name);
      if (entry.isFile() && mayBeConfig(path)) files.add(path);
      else if (entry.isDirectory() && !NOT_SOURCE.test(entry.name) && folders.length < MAX_FOLDERS)
        folders.push(path);
    }
  }
  return [...files];
}
