// How a field fails. Each problem is only noted here, and worded when the load has read everything.
import { withoutLaterLines, withoutSpill } from "@flatpack/disclosure";
import { type Awaitable, attempt, isPromise } from "../contracts/awaitable.ts";
import { MAX_KEPT } from "../contracts/limits.ts";
import { ConfigError } from "../errors/config-error.ts";
import { BadValue, Invalid } from "../errors/problem.ts";
import { adviceOn } from "../hints/text.ts";
import type { Load } from "../load/load.ts";
import type { Note, Reading } from "../load/reading.ts";
import { Interrupted } from "../lookup/deadline.ts";
import type { Found } from "../lookup/source.ts";
import { Refusal } from "../values/refusal.ts";
import { isWithheld, shown } from "./disclosure.ts";
import { locate } from "./locate.ts";
import { safeCause, scrubbedMessage } from "./scrub.ts";

/** Fails a field with a problem, or with a text if it is missing. */
export function fail(load: Load, reading: Reading, problem: Note | string): void {
  reading.failed = true;
  // With a source down, nobody can say that a key is missing.
  if (typeof problem === "string" && load.sources.hasFailed) return;
  if (load.problemCount++ >= MAX_KEPT) return;
  reading.problems ??= [];
  reading.problems.push(problem);
}

function hasSpill(text: string): boolean {
  return withoutLaterLines(withoutSpill(text)) !== text;
}

/** Fails a field with what its parser threw. */
export function refuseValue(
  load: Load,
  reading: Reading,
  error: unknown,
  found: Found | undefined = reading.found,
): void {
  fail(load, reading, () => {
    const subject = found ? shown(load, reading, found) : "";
    let reason = "is not valid";
    let cause: unknown;
    if (error instanceof Refusal) {
      const isWhole = subject === JSON.stringify(found?.entry.value);
      const mend = (isWhole && error.mend) || error.safeMend;
      reason = error.message + (mend && `: ${mend}`);
    } else if (!isWithheld(reading, found) && !(found && hasSpill(found.entry.value))) {
      // A custom parser may quote any part of the text, which scrubbing would not find.
      reason += `: ${scrubbedMessage(load, error)}`;
      cause = safeCause(load, error);
    }
    const advice = found && adviceOn(reading, found);
    const text = `${subject && `${subject} `}${reason}${advice ? `; it ${advice}` : ""}`;
    return new BadValue(text, { ...locate(load, reading, found), cause });
  });
}

/** Fails a field with what its hook threw. */
export function refuseHook(load: Load, reading: Reading, error: unknown): void {
  reading.failed = true;
  if (error instanceof ConfigError) {
    for (const problem of error.errors) {
      // The failure of one of this load's sources is reported once, by the load.
      if (problem.key || !load.sources.hasFailed) fail(load, reading, () => problem);
    }
  } else if (!(error instanceof Interrupted)) {
    fail(
      load,
      reading,
      () =>
        new Invalid(scrubbedMessage(load, error), {
          ...locate(load, reading),
          cause: safeCause(load, error),
        }),
    );
  }
}

/** Calls the user's code within the load's time, and gives what it throws to `recover`. */
export function callHook(
  load: Load,
  reading: Reading,
  name: string,
  hook: () => unknown,
  recover: (error: unknown) => void,
): Awaitable<unknown> {
  return attempt(
    () => {
      const result = hook();
      return isPromise(result) ? load.deadline.wait(result) : result;
    },
    (error) => {
      if (error instanceof Interrupted) {
        load.problems.push(new Invalid(`${name}() ${error.message}`, locate(load, reading)));
      }
      recover(error);
    },
  );
}
