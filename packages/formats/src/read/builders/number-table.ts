/** Rows of 32-bit integers under named columns. It grows, and takes no room in the heap. */
export class NumberTable<const Column extends string> {
  readonly #columns: readonly Column[];
  #cells = new Int32Array(1024);
  #rows = 0;

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
  }

  /** Adds a row, with a number for each column, and gives its index. */
  add(...numbers: number[]): number {
    const at = this.#rows * this.#columns.length;
    if (at + numbers.length > this.#cells.length) {
      const larger = new Int32Array(this.#cells.length * 2);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    for (let index = 0; index < numbers.length; index++) this.#cells[at + index] = numbers[index];
    return this.#rows++;
  }

  get(row: number, column: Column): number {
    return this.#cells[this.#indexOf(row, column)];
  }

  set(row: number, column: Column, number: number): void {
    this.#cells[this.#indexOf(row, column)] = number;
  }

  #indexOf(row: number, column: Column): number {
    return row * this.#columns.length + this.#columns.indexOf(column);
  }
}
