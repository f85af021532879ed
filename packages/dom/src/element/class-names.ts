/** The text of a `class` prop: arrays are joined, and an object gives the names that are on. */
export const classText = (value: unknown): string => {
  if (!value) return "";
  if (Array.isArray(value)) return value.map(classText).filter(Boolean).join(" ");
  // An object that can print itself, as some CSS libraries return, is a name and not a table.
  const isTable =
    typeof value === "object" && (!value.toString || `${value}` === "[object Object]");
  return isTable ? classText(Object.entries(value).map(([name, on]) => on && name)) : `${value}`;
};

const namesIn = (text = ""): string[] => text.match(/\S+/g) ?? [];

/** Takes away the names that only `was` has, and adds those that only `now` has. */
export const mergeClasses = ({ classList }: Element, was?: string, now?: string): void => {
  const before = namesIn(was);
  const after = namesIn(now);
  // Unlike add() and remove(), toggle() leaves the attribute alone if there is nothing to do.
  for (const name of before) if (!after.includes(name)) classList.toggle(name, false);
  for (const name of after) if (!before.includes(name)) classList.toggle(name, true);
};
