import { type Entry, type GetOptions, type Getter, Key, SourceError } from "@flatpack/core";
import { type Question, questionOf, type ViewCopy } from "./format.ts";

/** Bounds the work on a key that is absurdly long. */
const MAX_PARENT_LENGTH = 4096;

/** Tells from a view's list of keys whether a read could find anything there. */
export function listingTest({
  keys,
  prefix,
}: Pick<ViewCopy, "keys" | "prefix">): (question: Question) => boolean {
  if (!keys) return () => true;
  const names = new Set(keys.map((path) => new Key(path).asEnv()));
  const parents = new Set<string>();
  for (const name of names) {
    for (
      let at = name.indexOf("_");
      at > 0 && at < MAX_PARENT_LENGTH;
      at = name.indexOf("_", at + 1)
    ) {
      parents.add(name.slice(0, at));
    }
  }
  return ({ key, exact, type }) => {
    const name = new Key(key).asEnv();
    // A prefix hides from the list the variable that an `env` option names.
    return (
      !!(exact && prefix) || names.has(name) || (!!type && type !== "group" && parents.has(name))
    );
  };
}

/**
 * Answers reads as the source did. A key that it may hold, but whose value is not in the copy, fails
 * and never passes for unset. `cause` says why the source is not asked.
 */
export function replay(view: ViewCopy, copyName: string, cause: SourceError): Getter {
  const { name, exclusive, prefix, variables, keys } = view;
  const answers = new Map(view.answers.map((answer) => [JSON.stringify(answer.question), answer]));
  const mayHold = listingTest(view);
  const wasRead = new Set(
    view.answers
      .filter(({ question, entry, withheld }) => !question.peek && (entry || withheld))
      .map(({ question }) => new Key(question.key).asEnv()),
  );

  function get(key: Key, options?: GetOptions): Entry | undefined {
    const question = questionOf(key, options);
    const answer = answers.get(JSON.stringify(question));
    if (answer ? !answer.entry && !answer.withheld : !mayHold(question)) return undefined;
    const stored = answer?.entry;
    const entry = stored && {
      ...stored,
      origin: `${stored.origin ?? name ?? "source"} (copy)`,
      key: stored.key && new Key(stored.key),
    };
    if (question.peek) {
      // A load reads a group's own name only if a peek shows an object there.
      const mayBeObject = !entry || (question.type === "group" && wasRead.has(key.asEnv()));
      return mayBeObject ? { ...entry, value: "{}", sensitive: true } : entry;
    }
    if (entry) return entry;
    const lack = answer
      ? "is secret, and without secrets: true it is left out of"
      : "was not read by the last load, so it is not in";
    const reason = `${lack} the copy ${copyName}; the source is out of reach: ${cause.reason}`;
    throw new SourceError(reason, { key, origin: name, cause, outage: true });
  }

  const listed = keys?.map((path) => new Key(path));
  return { name, exclusive, prefix, variables, get, keys: listed && (() => listed) };
}
