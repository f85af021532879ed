const TIME = /^([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?$/;
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](.+?)(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/i;

/** Whether `text` is a real date, a time or both, as TOML writes them. */
export function isDateTime(text: string): boolean {
  const [, date, time] = DATE_AND_TIME.exec(text) ?? [];
  if (date === undefined) return TIME.test(text);
  // A day past the end of its month rolls over into the next.
  const isRealDay = new Date(date).toJSON()?.startsWith(date) ?? false;
  return isRealDay && (time === undefined || TIME.test(time));
}
