import { type Awaitable, andThen, attempt, inTurn } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import { MAX_SHOWN } from "../contracts/limits.ts";
import { ConfigError } from "../errors/config-error.ts";
import { messageOf } from "../errors/message-of.ts";
import { type Problem, SourceError } from "../errors/problem.ts";
import type { Field } from "../fields/field.ts";
import { noteHints } from "../hints/hints.ts";
import { fill } from "../load/fill.ts";
import type { Load, Notes } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { problemsOf } from "../report/collect.ts";
import { scrub } from "../report/scrub.ts";
import { noteUnusedKeys } from "../report/unused.ts";

export type Strictness = boolean | "pedantic";

/** How one load is run. */
export interface Run {
  readonly getter: Getter;
  readonly strict: Strictness;
  readonly timeout?: number | undefined;
  readonly warn: (message: string) => void;
  /** What is doubtful in the options that it was given. */
  readonly slips?: readonly Problem[];
  readonly observe?: Load["observe"];
  readonly explains?: boolean;
  readonly reload?: boolean;
  /** Sees the load while its sources can still be asked. If it says no, they are not told of it. */
  review?(load: Load): Awaitable<boolean>;
}

/** What a load comes to. */
export interface Outcome {
  readonly load: Load;
  readonly root: Reading;
  problems: Problem[];
  /** How many problems there are besides. */
  readonly omitted: number;
  readonly warnings: string[];
}

function addFromSource(load: Load, notes: Notes, message: string): void {
  notes.add(() => new SourceError(scrub(load, message)));
}

/** The notes that are errors. */
function fatalNotes({ warnings, hints, unused }: Load, strict: Strictness): Notes[] {
  return strict === "pedantic" ? [warnings, hints, unused] : strict ? [warnings, unused] : [];
}

function countOf(lists: Notes[]): number {
  return lists.reduce((sum, { count }) => sum + count, 0);
}

function messagesOf(lists: Notes[]): string[] {
  const shown = lists.flatMap(({ kept }) => kept).slice(0, MAX_SHOWN);
  const messages = shown.map((note) => note().message);
  const others = countOf(lists) - shown.length;
  return others ? [...messages, `and ${others} more warnings`] : messages;
}

/** Words the notes of a load, as problems or as warnings. */
function withNotes({ load, root, problems }: Outcome, strict: Strictness): Outcome {
  const fatal = fatalNotes(load, strict);
  const noted = fatal.flatMap(({ kept }) => kept.map((note) => note()));
  return {
    load,
    root,
    problems: [...problems, ...noted],
    omitted: load.problemCount + countOf(fatal) - noted.length,
    warnings: messagesOf([load.warnings, load.hints].filter((notes) => !fatal.includes(notes))),
  };
}

/** Tells the sources that asked that the load is good, if it is. */
function callBack({ load, root, problems }: Outcome, strict: Strictness): Awaitable<unknown> {
  if (problems.length || root.failed || countOf(fatalNotes(load, strict))) return undefined;
  return inTurn(load.callbacks, (callback) =>
    attempt(
      () => load.sources.bounded(callback()),
      (error) => addFromSource(load, load.hints, messageOf(error)),
    ),
  );
}

/** What follows the building of the values. Each stage runs only in a load that needs it. */
function report(load: Load, root: Reading, how: Run): Awaitable<Outcome> {
  const { strict, explains, review } = how;
  const outcome: Outcome = { load, root, problems: [], omitted: 0, warnings: [] };
  const stages: (() => Awaitable<unknown>)[] = [
    () => (strict || explains) && noteUnusedKeys(load),
    () =>
      (load.problemCount || load.problems.length || load.sources.hasFailed) &&
      andThen(problemsOf(load, root), (problems) => {
        outcome.problems = problems;
      }),
    () => noteHints(load, !!strict),
    () =>
      andThen(
        review?.(load) ?? !explains,
        (isAccepted) => isAccepted && load.callbacks.length && callBack(outcome, strict),
      ),
  ];
  return andThen(
    inTurn(stages, (stage) => stage()),
    () =>
      load.problemCount || load.warnings.count || load.hints.count || load.unused.count
        ? withNotes(outcome, strict)
        : outcome,
  );
}

/** A whole load: snapshots, fields, problems, hints. Nothing that a source does throws. */
export function run(load: Load, field: Field, how: Run): Awaitable<Outcome> {
  load.explains = how.explains;
  load.observe = how.observe;
  const slips = [...(how.slips ?? []), ...field.base.place.plan.hints];
  for (const slip of slips) load.hints.add(() => slip);
  const opened = load.sources.open(how.getter, {
    warn: (message) => addFromSource(load, load.warnings, message),
    hint: (message) => addFromSource(load, load.hints, message),
    onLoaded: (callback) => void load.callbacks.push(callback),
    reload: how.reload,
  });
  return andThen(opened, () => andThen(fill(load, field), (root) => report(load, root, how)));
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
