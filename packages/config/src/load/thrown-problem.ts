import { inspect, types } from "node:util";
import { type Caller, type Place, type Problem, TagwiseError } from "@tagwise/problems";
import { onDemand } from "./on-demand.ts";
import type { Source } from "./compiled-module.ts";

const MAX_CALLERS = 6;

/** Lines that the loader puts before a module's code. */
const WRAPPER_LINES = 1;

// Kept for the process, not the build: a timer's error arrives with no build in hand.
const sources = new Map<string, Source>();
let lastThrow: { value: unknown; place: Place } | undefined;

export function noteSource(file: string, source: Source): void {
  sources.set(file, source);
}

export function noteThrow(value: unknown, place: Place): void {
  lastThrow = { value, place };
}

/** Turns whatever a config threw into an error at the user's own line, or else at `fallback`. */
export function toTagwiseError(
  thrown: unknown,
  fallback: Omit<Problem, "message"> = {},
): TagwiseError {
  if (thrown instanceof TagwiseError) return thrown;
  const [first, ...callers] = types.isNativeError(thrown) ? userFrames(thrown.stack ?? "") : [];
  const place = first?.place ?? (lastThrow?.value === thrown ? lastThrow?.place : undefined);
  const where = place ? { place, source: sources.get(place.file)?.text, callers } : fallback;
  return new TagwiseError({ ...where, message: describe(thrown) }, { cause: thrown });
}

function describe(thrown: unknown): string {
  if (!types.isNativeError(thrown)) return `The config threw ${inspect(thrown)}.`;
  const text = /^(Jsx)?Error$/.test(thrown.name)
    ? thrown.message
    : `${thrown.name}: ${thrown.message}`;
  return thrown.cause instanceof Error ? `${text} (${thrown.cause.message})` : text;
}

function userFrames(stack: string): Caller[] {
  const frames: Caller[] = [];
  // A Set, since runaway recursion repeats its frames.
  for (const frame of new Set(stack.split("\n"))) {
    const match = frame.match(/^\s+at (?:async )?(?:(.*?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/);
    if (!match) continue;
    const [file, line, column] = match[2] ? match.slice(2) : match.slice(5);
    const source = sources.get(file);
    if (!source || frames.length > MAX_CALLERS) continue;
    const compiledPlace = { file, line: Number(line) - WRAPPER_LINES, column: Number(column) };
    const place = onDemand.originalPlace().originalPlace(source, compiledPlace);
    const name = match[1]?.replace(/^.*\./, "").replace(/^(<anonymous>|_?default)$/, "") ?? "";
    if (place) frames.push({ name, place });
  }
  return frames;
}
