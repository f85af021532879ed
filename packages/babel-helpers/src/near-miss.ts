import { editDistance } from "@tagwise/problems";

/** The candidate that `word` is probably a misspelling of. */
export function findNearMiss(word: string, candidates: readonly string[]): string | undefined {
  return candidates
    .map((name) => ({ name, distance: editDistance(word.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, distance }) => distance <= Math.floor(name.length / 2.5))
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
