import { isatty } from "node:tty";

const CODES = { red: 31, green: 32, yellow: 33, cyan: 36 };

function hasColour(descriptor: 1 | 2): boolean {
  return isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function paint(colour: keyof typeof CODES, text: string, descriptor: 1 | 2): string {
  return hasColour(descriptor) ? `\u001b[${CODES[colour]}m${text}\u001b[39m` : text;
}

/** Shows a user's control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}
