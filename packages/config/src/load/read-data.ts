import { type DataFile, type ReadOptions, loadData } from "@tagwise/formats";
import { dateTime, tagged, unquoted } from "@tagwise/json-jsx";

/** Reads a data file as a config sees it: what plain data cannot hold becomes a value of the runtime. */
export function readData(file: string, options: ReadOptions = {}): DataFile {
  return loadData(file, { ...options, dateTime, tagged, spelt: unquoted });
}
