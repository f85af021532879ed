import { createHash } from "node:crypto";
import {
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { onDemand } from "./on-demand.ts";
import { attempt } from "./attempt.ts";
import type { CompiledModule, Source } from "./compiled-module.ts";

/** A hash of the compiler's own source, set by the build: installs from git share a version number. */
declare const COMPILER_VERSION: string;

const DIGEST_LENGTH = 64;
const ENTRY_NAME = /^[\da-f]{64}\.tagwise/;
const KEEP_MS = 30 * 24 * 60 * 60 * 1000;

/** Compiles through a cache on disk. Any fault of the cache is a miss. */
export function compileCached(source: Source, file: string): CompiledModule {
  const key = digest(`${COMPILER_VERSION} ${source.syntax} ${source.traced} ${source.text}`);
  const cached = attempt(() => read(key));
  if (cached) return cached;
  const { compiled } = onDemand.compile().compile(source, file);
  attempt(() => write(key, compiled));
  // One miss in 256 clears old entries out, which is enough to bound the folder.
  if (key.startsWith("00")) attempt(removeOldEntries);
  return compiled;
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Entries are run as code, so they never go in a folder that other users share, such as /tmp. */
function folder(): string {
  const { TAGWISE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return (
    TAGWISE_CACHE_DIR ||
    join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "tagwise")
  );
}

function read(key: string): CompiledModule | undefined {
  const entry = readFileSync(join(folder(), `${key}.tagwise`), "utf8");
  const body = entry.slice(DIGEST_LENGTH);
  return entry.startsWith(digest(key + body)) ? JSON.parse(body) : undefined;
}

function write(key: string, compiled: CompiledModule): void {
  const body = JSON.stringify(compiled);
  const entry = join(folder(), `${key}.tagwise`);
  const temporary = `${entry}.${process.pid}`;
  mkdirSync(folder(), { recursive: true, mode: 0o700 });
  writeFileSync(temporary, digest(key + body) + body, { mode: 0o600 });
  renameSync(temporary, entry);
}

function removeOldEntries(): void {
  for (const name of readdirSync(folder())) {
    const entry = join(folder(), name);
    if (ENTRY_NAME.test(name) && Date.now() - statSync(entry).mtimeMs > KEEP_MS) rmSync(entry);
  }
}
