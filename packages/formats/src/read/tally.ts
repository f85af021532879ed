import { MAX_DEPTH, MAX_VALUES } from "@tagwise/problems";
import { MAX_COLLECTIONS, MAX_NEW_KEYS, MAX_NUMBER_LENGTH } from "./limits.ts";
import { type Shape, Shapes } from "./shapes.ts";
import type { SourceText } from "./source-text.ts";

/** Counts what a parser meets, and refuses the file at the offset where it passes a limit. */
export class Tally {
  readonly #source: SourceText;
  readonly #checkCount: ((values: number) => void) | undefined;
  readonly #maxCollections: number;
  readonly #shapes = new Shapes();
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

  /** The shape of an object that has no key yet. */
  get emptyShape(): Shape {
    return this.#shapes.empty;
  }

  /** Takes the shape of the key's object, and gives its new one. */
  key(offset: number, key: string, shape: Shape): Shape {
    const longer = this.#shapes.extend(shape, key);
    if (this.#shapes.newKeys > MAX_NEW_KEYS) this.#refuse(offset, MAX_NEW_KEYS, "different keys");
    return longer;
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
