import { refuse } from "./refusal.ts";

/** ISO 8601. A day alone is midnight UTC; a time needs its zone. */
export function parseDate(text: string): Date {
  const [, day, time, seconds = ":00", fraction = "", zone] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:\.(\d+))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i.exec(
      text,
    ) ?? refuse("is not a date, such as 2024-02-29 or 2024-02-29T12:00:00Z");
  if (time && !zone) refuse("needs a time zone, such as Z or +02:00");
  // Postgres prints microseconds, which a Date cannot hold.
  const isFromPostgres = /^\S+ [\d:]+\.\d{4,6}[+-]\d\d(:\d\d)?$/.test(text);
  if (/[1-9]/.test(fraction.slice(3)) && !isFromPostgres) refuse("is finer than a millisecond");
  const local = `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  const [, hours, minutes = "00"] = /^([+-]\d\d):?(\d\d)?/.exec(zone ?? "") ?? [];
  const date = new Date(local + (hours ? `${hours}:${minutes}` : "Z"));
  // Date rolls 30 February over into March, so check that it reads back the same.
  return date.toJSON() && new Date(`${local}Z`).toJSON() === `${local}Z`
    ? date
    : refuse("is not a day and time that exist");
}
