import type { Path } from "@tagwise/problems";

/** A value that is written with exactly this text: `decimal()` and `dateTime()` of the runtime, or a Date. */
export class Verbatim {
  readonly kind: "decimal" | "dateTime";
  readonly text: string;

  constructor(kind: "decimal" | "dateTime", text: string) {
    this.kind = kind;
    this.text = text;
  }
}

/** What the check lets through to the writers. */
export type Data = null | boolean | number | bigint | string | Verbatim | Data[] | Table;

export interface Table {
  [key: string]: Data;
}

export function isTable(data: Data): data is Table {
  return (
    typeof data === "object" && data !== null && !Array.isArray(data) && !(data instanceof Verbatim)
  );
}

/** The data as a reader of the output would have it. */
export function withoutVerbatim(data: Data): unknown {
  if (data instanceof Verbatim) return data.kind === "decimal" ? Number(data.text) : data.text;
  if (Array.isArray(data)) return data.map(withoutVerbatim);
  if (!isTable(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, withoutVerbatim(value)]),
  );
}

/** Something wrong with the value at `path`. */
export interface Fault {
  path: Path;
  message: string;
}
