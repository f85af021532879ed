import { MAX_DEPTH, MAX_VALUES } from "@tagwise/problems";
import { MAX_COLLECTIONS, MAX_KEY_NAMES, MAX_NUMBER_LENGTH } from "./limits.ts";
import type { SourceText } from "./source-text.ts";

/** Counts what a parser meets, and refuses the file at the offset where it passes a limit. */
export class Tally {
  readonly #source: SourceText;
  readonly #checkCount: ((values: number) => void) | undefined;
  readonly #maxCollections: number;
  readonly #keys = new Set<string>();
  #values = 0;
  #collections = 0;

  constructor(
    source: SourceText,
    checkCount?: (values: number) => void,
    maxCollections: number = MAX_COLLECTIONS,
  ) {
    this.#source = source;
    this.#checkCount = checkCount;
    this.#maxCollections = maxCollections;
  }

  value(offset: number): void {
    this.#checkCount?.(this.#values);
    if (++this.#values > MAX_VALUES) this.#refuse(offset, MAX_VALUES, "values");
  }

  collection(offset: number, depth: number): void {
    this.value(offset);
    if (depth > MAX_DEPTH) throw this.#source.tooDeep(offset);
    if (++this.#collections > this.#maxCollections)
      this.#refuse(offset, this.#maxCollections, "objects and arrays");
  }

  key(offset: number, key: string): void {
    if (this.#keys.add(key).size > MAX_KEY_NAMES)
      this.#refuse(offset, MAX_KEY_NAMES, "different keys");
  }

  /** Checks a number's text, before it is converted. */
  digits(offset: number, text: string): void {
    if (text.length <= MAX_NUMBER_LENGTH) return;
    const limit = MAX_NUMBER_LENGTH.toLocaleString("en");
    const message = `This number is longer than the limit of ${limit} characters. Put it in quotes.`;
    throw this.#source.errorAt(offset, message);
  }

  #refuse(offset: number, limit: number, unit: string): never {
    const message = `The file holds more than the limit of ${limit.toLocaleString("en")} ${unit}. Split it.`;
    throw this.#source.errorAt(offset, message);
  }
}
