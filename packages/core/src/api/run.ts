import { type Awaitable, andThen, attempt, inTurn } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import { MAX_SHOWN } from "../contracts/limits.ts";
import { ConfigError } from "../errors/config-error.ts";
import { messageOf } from "../errors/message-of.ts";
import { type Problem, SourceError } from "../errors/problem.ts";
import type { Field } from "../fields/field.ts";
import { noteDoubtfulNames, noteLeftoverNames } from "../hints/names.ts";
import { noteNearMisses } from "../hints/near-misses.ts";
import { noteDoubtfulText } from "../hints/text.ts";
import { fill } from "../load/fill.ts";
import { type Load, Notes } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { sourceProblems, takeProblems } from "../report/collect.ts";
import { findOverridden } from "../report/overridden.ts";
import { scrub } from "../report/scrub.ts";
import { unusedKeys } from "../report/unused.ts";

export type Strictness = boolean | "pedantic";

/** How one load is run. */
export interface Run {
  readonly getter: Getter;
  readonly strict: Strictness;
  readonly explains?: boolean;
  readonly reload?: boolean;
  /** Sees the load while its sources can still be asked. If it says no, they are not told of it. */
  review?(load: Load): Awaitable<boolean>;
}

/** What a load comes to. */
export interface Outcome {
  readonly load: Load;
  readonly root: Reading;
  readonly problems: Problem[];
  /** How many problems there are besides. */
  readonly omitted: number;
  readonly warnings: string[];
  readonly unused: Notes;
}

function countOf(lists: Notes[]): number {
  return lists.reduce((sum, { count }) => sum + count, 0);
}

function messagesOf(lists: Notes[]): string[] {
  const count = countOf(lists);
  if (!count) return [];
  const shown = lists.flatMap(({ kept }) => kept).slice(0, MAX_SHOWN);
  const messages = shown.map((note) => note().message);
  return count > shown.length
    ? [...messages, `and ${count - shown.length} more warnings`]
    : messages;
}

/** Every stage of a load: snapshots, fields, problems, hints. Nothing that a source does throws. */
export function run(
  load: Load,
  field: Field,
  { getter, strict, explains, reload, review }: Run,
): Awaitable<Outcome> {
  const { warnings, hints, sources } = load;
  const callbacks: (() => Awaitable<void>)[] = [];
  const noteIn = (notes: Notes) => (message: string) =>
    notes.add(() => new SourceError(scrub(load, message)));
  const hint = noteIn(hints);
  const onLoaded = (callback: () => Awaitable<void>): void => void callbacks.push(callback);
  let root: Reading;
  let problems: Problem[];
  let unused = new Notes();
  const fatal = (): Notes[] =>
    strict === "pedantic" ? [warnings, hints, unused] : strict ? [warnings, unused] : [];

  for (const slip of field.base.place.plan.hints) hints.add(() => slip);
  const stages: (() => Awaitable<unknown>)[] = [
    () => sources.open(getter, { warn: noteIn(warnings), hint, onLoaded, reload }),
    () =>
      andThen(fill(load, field), (reading) => {
        root = reading;
      }),
    () =>
      (strict || explains) &&
      andThen(unusedKeys(load), (notes) => {
        unused = notes;
      }),
    // A secret that was overridden is a secret still, and a refused value may repeat it.
    () =>
      load.problemCount &&
      sources.tentatively(() =>
        findOverridden(
          load,
          load.readings.filter(({ field }) => field.place.secret),
        ),
      ),
    () =>
      andThen(takeProblems(load, root), (found) => {
        problems = [...sourceProblems(load), ...found, ...load.problems];
        noteDoubtfulText(load);
        noteDoubtfulNames(load);
        // Under `strict`, a key in one of the app's own sources is reported as unused instead.
        return (
          !sources.hasFailed && noteNearMisses(load, ({ view }) => !(strict && view.exclusive))
        );
      }),
    () => noteLeftoverNames(load),
    () =>
      andThen(review?.(load) ?? !explains, (isAccepted) => {
        if (!isAccepted || problems.length || root.failed || countOf(fatal())) return undefined;
        return inTurn(callbacks, (callback) =>
          attempt(
            () => sources.bounded(callback()),
            (error) => hint(messageOf(error)),
          ),
        );
      }),
  ];
  return andThen(
    inTurn(stages, (stage) => stage()),
    () => {
      const errors = fatal();
      const noted = errors.flatMap(({ kept }) => kept.map((note) => note()));
      return {
        load,
        root,
        problems: [...problems, ...noted],
        omitted: load.problemCount + countOf(errors) - noted.length,
        warnings: messagesOf([warnings, hints].filter((notes) => !errors.includes(notes))),
        unused,
      };
    },
  );
}

/** Gives the warnings, then the configuration. Throws if there is none. */
export function conclude(
  { root, problems, omitted, warnings }: Outcome,
  warn: (message: string) => void,
): unknown {
  for (const warning of warnings) warn(warning);
  if (problems.length || omitted || root.failed) throw new ConfigError(problems, omitted);
  return root.value;
}
