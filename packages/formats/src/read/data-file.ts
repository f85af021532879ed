import type { Path, Place, Problem } from "@tagwise/problems";

/** What a JSON, JSON5, YAML or TOML file holds. */
export interface DataFile {
  value: unknown;
  /** Whether a second copy of `value` might not fit in memory. */
  isLarge: boolean;
  /** Where `value` is not exactly what the file says, or other readers would differ. */
  warnings: Problem[];
  /** The first floats such as `1.0`, which `value` cannot tell from integers. Found on demand. */
  readonly wholeFloats: Path[];
  /** The place of the key or item at `path`, following aliases and merge keys. */
  placeOf(path: Path): Place | undefined;
}
