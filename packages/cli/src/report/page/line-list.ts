import { element } from "./element.ts";

/** As in the style sheet. */
const ROW_HEIGHT = 20;
const SPARE_ROWS = 10;
const MAX_COLUMNS = 2000;

/** How one line is to look. */
export interface Look {
  classes: string[];
  /** A part of the line to stress, as offsets. */
  stress?: [start: number, end: number];
}

interface Behaviour {
  lookOf(line: number): Look;
  onPick(line: number): void;
}

/** The numbered lines of a file. Only those in view are in the document, however long the file is. */
export class LineList {
  lines: string[] = [];
  /** Counted from 1; 0 before any is picked. */
  current = 0;
  readonly #box: HTMLElement;
  readonly #sheet = element("div", "sheet");
  readonly #behaviour: Behaviour;

  constructor(box: HTMLElement, behaviour: Behaviour) {
    this.#box = box;
    this.#behaviour = behaviour;
    box.append(this.#sheet);
    box.addEventListener("scroll", () => this.draw());
    box.addEventListener("keydown", (event) => this.#onKey(event));
    box.addEventListener("click", (event) => this.#onClick(event));
    new ResizeObserver(() => this.draw()).observe(box);
  }

  show(text: string): void {
    this.lines = text.replace(/\n$/, "").split("\n");
    this.current = 0;
    const widest = this.lines.reduce((most, { length }) => Math.max(most, length), 0);
    this.#sheet.style.height = `${this.lines.length * ROW_HEIGHT}px`;
    this.#sheet.style.width = `${Math.min(widest, MAX_COLUMNS) + 12}ch`;
    this.#box.scrollTo(0, 0);
  }

  /** Scrolls to a line that is out of view: by a step if it is just outside, or else to centre it. */
  reveal(line: number): void {
    const { scrollTop, clientHeight } = this.#box;
    const top = (line - 1) * ROW_HEIGHT;
    const overshoot =
      Math.min(top - scrollTop, 0) + Math.max(top + ROW_HEIGHT - scrollTop - clientHeight, 0);
    const isNear = Math.abs(overshoot) <= ROW_HEIGHT * 2;
    this.#box.scrollTop = isNear ? scrollTop + overshoot : top - clientHeight / 2;
  }

  draw(): void {
    const { scrollTop, clientHeight } = this.#box;
    const first = Math.max(1, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const last = Math.min(
      this.lines.length,
      Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS,
    );
    const rows: HTMLElement[] = [];
    for (let line = first; line <= last; line++) rows.push(this.#row(line));
    this.#sheet.replaceChildren(...rows);
    this.#box.setAttribute("aria-activedescendant", this.current ? this.#idOf(this.current) : "");
  }

  #idOf(line: number): string {
    return `${this.#box.id}-${line}`;
  }

  #row(line: number): HTMLElement {
    const whole = this.lines[line - 1];
    const text = whole.length > MAX_COLUMNS ? `${whole.slice(0, MAX_COLUMNS)}…` : whole;
    const { classes, stress } = this.#behaviour.lookOf(line);
    const parts = stress
      ? [
          text.slice(0, stress[0]),
          element("mark", "", text.slice(...stress)),
          text.slice(stress[1]),
        ]
      : [text];
    const row = element("div", ["row", ...classes].join(" "), ...parts);
    row.id = this.#idOf(line);
    row.dataset.line = String(line);
    row.style.top = `${(line - 1) * ROW_HEIGHT}px`;
    row.setAttribute("role", "option");
    row.setAttribute("aria-selected", String(line === this.current));
    return row;
  }

  #onClick({ target }: MouseEvent): void {
    const line = (target as HTMLElement).closest<HTMLElement>(".row")?.dataset.line;
    // Drawing again would drop a selection that the user is about to copy.
    if (line && getSelection()!.isCollapsed) this.#behaviour.onPick(Number(line));
  }

  #onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.#box.clientHeight / ROW_HEIGHT);
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.#behaviour.onPick(Math.min(Math.max(this.current + step, 1), this.lines.length));
  }
}
