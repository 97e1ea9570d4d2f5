import { type Awaitable, inTurn } from "../contracts/awaitable.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { hasDoubtfulName, hasOldName, noteDoubtfulNames, noteLeftoverNames } from "./names.ts";
import { isUnset, noteNearMisses } from "./near-misses.ts";
import { hasUnusualText, noteDoubtfulText } from "./text.ts";

/** One kind of hint. A load in which it concerns no field runs none of its code. */
interface Check {
  concerns(reading: Reading): unknown;
  note(load: Load, readings: Reading[], isStrict: boolean): Awaitable<unknown>;
}

/** In the order of their hints. */
const CHECKS: readonly Check[] = [
  { concerns: hasUnusualText, note: noteDoubtfulText },
  { concerns: hasDoubtfulName, note: noteDoubtfulNames },
  { concerns: isUnset, note: noteNearMisses },
  { concerns: hasOldName, note: noteLeftoverNames },
];

/** Notes what is doubtful in a load, though no error. */
export function noteHints(load: Load, isStrict: boolean): Awaitable<unknown> {
  return inTurn(CHECKS, ({ concerns, note }) => {
    const readings = load.readings.filter(concerns);
    return readings.length && note(load, readings, isStrict);
  });
}
