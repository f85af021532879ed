/** Hears a doubt while the JSX that raised it is still on the stack. */
export type DoubtListener = (message: string) => void;

// Every version of the runtime looks for its listener here.
const LISTENER = Symbol.for("tagwise.json.doubt");
const realm = globalThis as Record<symbol, DoubtListener | undefined>;

/** Sets the one listener of all copies of the runtime, or takes it away. */
export function listenForDoubts(listener: DoubtListener | undefined): void {
  realm[LISTENER] = listener;
}

/** Whether it is worth looking for doubts. */
export function isListening(): boolean {
  return realm[LISTENER] !== undefined;
}

export function doubt(message: string): void {
  realm[LISTENER]?.(message);
}

const printed = new Set<string>();

/** For a doubt that must reach those who run no command: they get it once, on the console. */
export function doubtAloud(message: string): void {
  if (isListening()) return doubt(message);
  if (!printed.has(message)) console.warn(`tagwise/json: ${message}`);
  printed.add(message);
}
