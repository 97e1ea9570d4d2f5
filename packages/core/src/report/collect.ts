import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { Problem, SourceError } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import { flatten, type Reading } from "../load/reading.ts";
import { Interrupted } from "../lookup/deadline.ts";
import { describeMissing } from "./missing.ts";
import { findOverridden } from "./overridden.ts";
import { safeCause, scrubbedMessage } from "./scrub.ts";

/**
 * Words the problems of the fields under `root`, in the order of declaration, innermost first, and
 * takes them off the load. So what a hook read is reported only if the hook lets the error through.
 */
export function takeProblems(load: Load, root: Reading): Awaitable<Problem[]> {
  if (!load.problemCount) return [];
  const troubled = flatten(root).filter(({ problems }) => problems);
  const isMissing = ({ problems }: Reading): unknown =>
    problems?.some((one) => typeof one === "string");
  if (troubled.length) load.stage++;
  return andThen(describeMissing(load, troubled.filter(isMissing), root.at.hooks), (missing) =>
    troubled.flatMap((reading) => {
      const { problems = [] } = reading;
      reading.problems = undefined;
      load.problemCount -= problems.length;
      return problems.flatMap((note) =>
        typeof note === "string" ? (load.sources.hasFailed ? [] : missing(reading, note)) : note(),
      );
    }),
  );
}

/** One problem for each source that failed. */
export function sourceProblems(load: Load): Problem[] {
  return load.sources.list.flatMap(({ name, failure }) => {
    if (!failure) return [];
    const { error } = failure;
    const {
      reason = error,
      origin = name,
      cause,
    } = error instanceof Problem ? error : { cause: error };
    const outage =
      error instanceof SourceError
        ? error.outage
        : error instanceof Interrupted && !load.deadline.isSync;
    return new SourceError(scrubbedMessage(load, reason), {
      origin,
      outage,
      cause: safeCause(load, cause),
    });
  });
}

/** Every problem of a load, those of its sources first. */
export function problemsOf(load: Load, root: Reading): Awaitable<Problem[]> {
  // A secret that was overridden is a secret still, and a refused value may repeat it.
  const secrets = load.problemCount ? load.readings.filter(({ field }) => field.place.secret) : [];
  const peeked = load.sources.tentatively(() => findOverridden(load, secrets));
  const taken = andThen(peeked, () => takeProblems(load, root));
  return andThen(taken, (problems) => [...sourceProblems(load), ...problems, ...load.problems]);
}
