/** Throws for a mistake in the caller's JSX: what is wrong, and what to do about it. */
export function refuse(problem: string, remedy: string): never {
  throw new TypeError(`${problem}. ${remedy}.`);
}
