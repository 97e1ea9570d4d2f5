import {
  type Awaitable,
  andThen,
  type Entry,
  type GetOptions,
  type Getter,
  type Key,
} from "@flatpack/core";
import { all, attempt } from "@flatpack/traverse";
import { answerOf, type Read } from "./answers.ts";
import { questionOf, type ViewCopy } from "./format.ts";
import { listingTest } from "./replay.ts";

/** A read that can be made again. */
export type Request = Pick<Read, "key" | "options">;

/** Notes what one view of a source says during one load. */
export class Recorder {
  readonly view: Getter;
  /** By the JSON of their questions. */
  readonly reads: Map<string, Read> = new Map();
  listing: Key[] | undefined;

  constructor(view: Getter) {
    this.view = view;
  }

  get(key: Key, options: GetOptions): Awaitable<Entry | undefined> {
    return andThen(this.view.get(key, options), (found) => {
      const entry = typeof found === "string" ? { value: found } : (found ?? undefined);
      const { signal: _signal, deadline: _deadline, ...lasting } = options;
      const id = JSON.stringify(questionOf(key, options));
      // Two fields may share a key, of which only one is sensitive.
      lasting.sensitive ||= this.reads.get(id)?.options.sensitive;
      this.reads.set(id, { key, options: lasting, entry });
      return entry;
    });
  }

  keys(): Awaitable<Key[] | undefined> {
    return (
      this.listing ??
      andThen(this.view.keys?.(), (keys) => {
        this.listing = keys && [...keys];
        return this.listing;
      })
    );
  }

  /**
   * Lists the keys, and repeats what earlier loads of this process asked and this one did not. So
   * the copy serves each shape that the app loads, and is still of one moment.
   */
  complete(earlier: Request[], timed: GetOptions): Awaitable<unknown> {
    const repeated = earlier
      .filter(({ key, options }) => !this.reads.has(JSON.stringify(questionOf(key, options))))
      .map(({ key, options }) =>
        attempt(
          () => this.get(key, { ...options, ...timed }),
          () => undefined,
        ),
      );
    return andThen(all(repeated), () => this.keys());
  }

  /** The reads, less those for which the list of keys shows that nothing is set. */
  telling(): Read[] {
    const keys = this.listing?.map(({ path }) => path);
    const mayHold = listingTest({ keys, prefix: this.view.prefix });
    return [...this.reads.values()].filter(
      ({ key, options, entry }) => entry || mayHold(questionOf(key, options)),
    );
  }

  toCopy(withheld: Set<Read>): ViewCopy {
    const { name, exclusive, prefix, variables } = this.view;
    const keys = this.listing?.map(({ path }) => path);
    const answers = this.telling().map((read) => answerOf(read, withheld.has(read)));
    return { name, exclusive, prefix, variables, keys, answers };
  }

  /** Whether all that the view has said so far is also what a copy says. */
  agreesWith(copy: ViewCopy): boolean {
    const answers = new Map(
      copy.answers.map((answer) => [JSON.stringify(answer.question), answer]),
    );
    const namesOf = (paths: ViewCopy["keys"] = []): string =>
      paths
        .map((path) => JSON.stringify(path))
        .sort()
        .join();
    const listed = this.listing?.map(({ path }) => path);
    if (listed && namesOf(listed) !== namesOf(copy.keys)) return false;
    return [...this.reads].every(([id, { options, entry }]) => {
      const answer = answers.get(id);
      return (
        options.peek || answer?.withheld || (entry?.value || "") === (answer?.entry?.value || "")
      );
    });
  }
}
