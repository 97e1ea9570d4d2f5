import type { Awaitable } from "../contracts/awaitable.ts";
import { MAX_KEPT } from "../contracts/limits.ts";
import type { Problem } from "../errors/problem.ts";
import type { BaseField } from "../fields/field.ts";
import type { Deadline } from "../lookup/deadline.ts";
import type { Name } from "../lookup/name.ts";
import type { Found, Source } from "../lookup/source.ts";
import { Sources } from "../lookup/sources.ts";
import type { Note, Reading } from "./reading.ts";

/** Notes up to a limit, and a count of them all. */
export class Notes {
  readonly kept: Note[] = [];
  count = 0;

  add(note: Note): void {
    if (this.count++ < MAX_KEPT) this.kept.push(note);
  }
}

/** What one load has found so far. */
export class Load {
  readonly deadline: Deadline;
  readonly sources: Sources;
  /** Every field that was read, in one flat list, which the reports work from. */
  readonly readings: Reading[] = [];
  /** Problems that no absent field can excuse. */
  readonly problems: Problem[] = [];
  /** Errors under `strict`. */
  readonly warnings: Notes = new Notes();
  /** Errors under `strict: "pedantic"`. */
  readonly hints: Notes = new Notes();
  /** The keys that no field reads. Errors under `strict`, and otherwise only for `explain`. */
  readonly unused: Notes = new Notes();
  /** What the sources want done if the load is good. */
  readonly callbacks: (() => Awaitable<void>)[] = [];
  /** How many problems the readings have, including those past the limit on what is kept. */
  problemCount = 0;
  /** Rises whenever problems are about to be worded, since more may have been read by then. */
  stage = 0;
  /** How often the keys have been searched for a typo on behalf of a hook. */
  searchesByHooks = 0;
  /** The names whose text has had a hint, with their source. */
  readonly doubted: Map<Name, Source | undefined> = new Map();
  /** Something stopped the reading early, so a key that nothing read may be no mistake. */
  isCutShort = false;
  /** Item keys that lost to a whole value: not unused, though no field reads them. */
  readonly hidden: (Pick<Found, "name"> & { collection: Reading; source: Source })[] = [];
  /** The fields that this load has no use for, such as those of another case, by their names. */
  readonly passedOver: Map<string, BaseField> = new Map();
  /** The answers that lost, once a report has asked for them. */
  readonly overrode: Map<Reading, Found[]> = new Map();
  /** It is for `explain`, which lists items too. */
  explains: boolean | undefined;
  /** Sees each value, list and map as it is built, before a hook can change it. */
  observe: ((reading: Reading) => void) | undefined;

  constructor(deadline: Deadline) {
    this.deadline = deadline;
    this.sources = new Sources(deadline);
  }
}
