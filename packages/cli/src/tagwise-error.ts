/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** The way to a value: keys of objects and indexes of arrays. */
export type Path = readonly (string | number)[];

/** One thing wrong with the user's input. The message says what to do about it. */
export interface Problem {
  message: string;
  /** The file at fault, where no `place` in it is known. */
  file?: string;
  place?: Place;
  /** The text of `place.file`, where it cannot be read again from disk. */
  source?: string;
}

/** A failure that the user's input caused, as opposed to a fault of Tagwise. */
export class TagwiseError extends Error {
  override readonly name = "TagwiseError";
  readonly problems: readonly Problem[];

  constructor(problems: Problem | Problem[], options?: ErrorOptions) {
    const list = [problems].flat();
    super(list.map(({ message }) => message).join("\n"), options);
    this.problems = list;
  }
}
