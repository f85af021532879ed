import { MAX_DEPTH, MAX_VALUES, type Place, type Problem, TagwiseError } from "@tagwise/problems";

/** The parsers of YAML and TOML need a hundred times the text's size in memory, or more. */
const MAX_TREE_CHARACTERS = 10_000_000;

/** A file's text, which turns offsets into places and gathers the warnings about it. */
export class SourceText {
  readonly text: string;
  readonly file: string;
  readonly #warnings: Problem[] = [];
  #lineStarts: number[] | undefined;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
  }

  placeAt(offset: number): Place {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - starts[low] + 1 };
  }

  problemAt(offset: number, message: string): Problem {
    return { message, place: this.placeAt(offset), source: this.text };
  }

  warn(offset: number, message: string): void {
    this.#warnings.push(this.problemAt(offset, message));
  }

  /** In the order of their places. */
  warnings(): Problem[] {
    return this.#warnings.toSorted(
      (a, b) => a.place!.line - b.place!.line || a.place!.column - b.place!.column,
    );
  }

  errorAt(offset: number, message: string): TagwiseError {
    return new TagwiseError(this.problemAt(offset, message));
  }

  checkLength(format: "YAML" | "TOML"): void {
    if (this.text.length <= MAX_TREE_CHARACTERS) return;
    const limit = `${MAX_TREE_CHARACTERS.toLocaleString("en")} characters for ${format}`;
    const message = `The file is past the limit of ${limit}. Split it, or convert it to JSON.`;
    throw new TagwiseError({ file: this.file, message });
  }

  checkDepth(depth: number, offset: number): void {
    if (depth > MAX_DEPTH) throw this.tooDeep(offset);
  }

  tooDeep(offset: number): TagwiseError {
    const message = `The data is nested deeper than the limit of ${MAX_DEPTH} levels. Flatten it.`;
    return this.errorAt(offset, message);
  }

  checkCount(values: number, offset: number): void {
    if (values <= MAX_VALUES) return;
    const limit = MAX_VALUES.toLocaleString("en");
    throw this.errorAt(offset, `The file holds more than the limit of ${limit} values. Split it.`);
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1))
    starts.push(end + 1);
  return starts;
}
