// Decides whether a source's copy may be used, and whether it is replaced.
import type { Getter } from "@flatpack/core";
import type { Copy, SourceCopy } from "./format.ts";

/** How far two machines' clocks may differ before the age of a copy counts as unknown. */
const CLOCK_SKEW_MS = 60_000;

const UNITS: [string, number][] = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
  ["s", 1000],
];

/** A length of time in its two largest units, such as `3 h 20 min`. */
export function spanOf(milliseconds: number): string {
  const at = UNITS.findIndex(([, size]) => milliseconds >= size);
  const [[unit, size] = ["ms", 1], [smaller, part] = ["", Infinity]] =
    at < 0 ? [] : UNITS.slice(at);
  const rest = Math.floor((milliseconds % size) / part);
  return `${Math.max(0, Math.floor(milliseconds / size))} ${unit}${rest > 0 ? ` ${rest} ${smaller}` : ""}`;
}

export function ageOf({ readAt }: SourceCopy): number {
  return Date.now() - Date.parse(readAt);
}

export function isOf(
  copy: SourceCopy,
  source: Pick<Getter, "name" | "identity" | "prefix">,
): boolean {
  return (
    copy.name === source.name && copy.identity === source.identity && copy.prefix === source.prefix
  );
}

/** The copy of the source at `position` if it is recent enough, or else why not. */
export function recent(copy: Copy | string, position: number, maxAge: number): SourceCopy | string {
  if (typeof copy === "string") return copy;
  const found = copy[position];
  if (!found) return "holds nothing of this source";
  const age = ageOf(found);
  if (age > maxAge) return `is ${spanOf(age)} old, which is past the maxAge of ${spanOf(maxAge)}`;
  return age < -CLOCK_SKEW_MS && maxAge < Infinity
    ? "is dated in the future; check the clock"
    : found;
}

function isEmpty({ views }: SourceCopy): boolean {
  return views.every(
    ({ keys, answers }) =>
      !keys?.length && answers.every(({ entry, withheld }) => !entry?.value && !withheld),
  );
}

/** Which of two copies of one source stays on disk. */
export function better(old: SourceCopy, fresh: SourceCopy, isReload: boolean): SourceCopy {
  if (isEmpty(fresh) && !isEmpty(old)) return old;
  // Another process asked later, and finished sooner.
  if (old.readAt > fresh.readAt && ageOf(old) >= 0) return old;
  // A reload may be answered from what a watch saw earlier, which proves nothing new.
  return isReload && JSON.stringify(old.views) === JSON.stringify(fresh.views) ? old : fresh;
}
