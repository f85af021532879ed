import { findLandings } from "./find-landings.ts";
import { findMarker } from "./find-marker.ts";
import { findOrigin } from "./find-origin.ts";
import { report } from "./report.ts";

/** What the server may ask of the runner. Each takes a run, its inputs, and a question. */
export interface Jobs {
  report: typeof report;
  findMarker: typeof findMarker;
  findLandings: typeof findLandings;
  findOrigin: typeof findOrigin;
}

export const JOBS: Jobs = { report, findMarker, findLandings, findOrigin };
