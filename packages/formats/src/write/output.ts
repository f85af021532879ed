import { Buffer, transcode } from "node:buffer";
import { TagwiseError } from "@tagwise/problems";

/** The longest string that Node can hold. */
const MAX_CHARACTERS = 2 ** 29 - 24;
const CHUNK = 2 ** 13;

/**
 * Text that grows at its end. A string built with `+=` keeps every piece, at many times the text's
 * size, so long text waits in buffers, which are outside the heap.
 */
export class Output {
  readonly #chunks: Buffer[] = [];
  #tail = "";
  #flushed = 0;

  add(text: string): void {
    if (this.#flushed + this.#tail.length + text.length > MAX_CHARACTERS) {
      const limit = MAX_CHARACTERS.toLocaleString("en");
      throw new TagwiseError({
        message: `The output is longer than the limit of ${limit} characters. Split it.`,
      });
    }
    this.#tail += text;
    if (this.#tail.length >= CHUNK) this.#flush();
  }

  finish(): string {
    if (this.#flushed === 0) return this.#tail;
    this.#flush();
    const bytes = Buffer.concat(this.#chunks.splice(0));
    // Node leaves a long string outside the heap if it comes from one of these two encodings.
    if (bytes.length === this.#flushed) return bytes.toString("latin1");
    return transcode(bytes, "utf8", "utf16le").toString("utf16le");
  }

  #flush(): void {
    this.#chunks.push(Buffer.from(this.#tail));
    this.#flushed += this.#tail.length;
    this.#tail = "";
  }
}
