import type { Path, Place } from "@tagwise/problems";
import { type Evaluated, type RunOptions, evaluateConfig } from "../evaluate-config.ts";
import { Inputs } from "../inputs.ts";
import { type Landing, findLandings } from "./find-landings.ts";
import { type Provenance, findOrigin, plainPlace } from "./find-origin.ts";
import { Tracer } from "./tracer.ts";

/** Paths start at `root`: the config's value, or one inside it, such as a File's documents. */
export interface Traced extends Evaluated {
  originOf(path: Path, root?: unknown): Provenance;
  /** Where the element, attribute, property or item that starts at `place` landed. */
  landingsOf(place: Place, root?: unknown): Landing[];
  allLandings(root?: unknown): Landing[];
}

/** Runs a config with tracing. It is compiled apart for this, so that other builds pay nothing. */
export async function traceConfig(
  file: string,
  options: RunOptions,
  inputs: Inputs = new Inputs(),
): Promise<Traced> {
  const tracer = new Tracer();
  const evaluated = await evaluateConfig(file, options, inputs, tracer);
  const indexes = new Map<unknown, Map<string, Landing[]>>();

  function indexOf(root: unknown): Map<string, Landing[]> {
    if (!indexes.has(root)) indexes.set(root, byPlace(findLandings(tracer.origins, root)));
    return indexes.get(root)!;
  }

  return {
    ...evaluated,
    originOf: (path, root = evaluated.value) =>
      findOrigin(tracer.origins, { value: root, place: evaluated.place, chain: undefined }, path),
    landingsOf: (place, root = evaluated.value) => indexOf(root).get(spell(place)) ?? [],
    allLandings: (root = evaluated.value) => [...indexOf(root).values()].flat(),
  };
}

function byPlace(landings: Landing[]): Map<string, Landing[]> {
  const index = new Map<string, Landing[]>();
  for (const landing of landings) {
    const place = plainPlace(landing.place);
    const key = spell(place);
    if (!index.has(key)) index.set(key, []);
    index.get(key)!.push({ ...landing, place });
  }
  return index;
}

function spell({ file, line, column }: Place): string {
  return `${line}:${column}:${file}`;
}
