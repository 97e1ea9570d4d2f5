import { type Awaitable, attempt, isPromise } from "../contracts/awaitable.ts";
import { ConfigError } from "../errors/config-error.ts";
import { BadValue, Invalid, type Problem, type ProblemOptions } from "../errors/problem.ts";
import { Refusal } from "../values/refusal.ts";
import { Interrupted } from "./deadline.ts";
import { isWithheld, shown } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { type Hit, type Node, unwrap } from "./node.ts";
import { safeCause, scrubbedMessage } from "./scrub.ts";

export function originOf({ entry, source }: Hit): string | undefined {
  return entry.origin ?? source?.name;
}

/** The name that the operator typed for an answer. */
export function variableOf({ entry, key, source, place = "" }: Hit): string {
  return (source?.view.prefix ?? "") + (entry.key ?? key).asEnv() + place;
}

/** The name and place of a field: where it is set, or else what to type in the last source. */
export function locate(
  load: Load,
  node: Node,
  hit: Hit | undefined = unwrap(node).hit,
): ProblemOptions {
  const { key } = node;
  if (hit) return { key, variable: variableOf(hit) || undefined, origin: originOf(hit) };
  const prefix = load.sources.list.at(-1)?.view.prefix ?? "";
  return key.asEnv() ? { key, variable: prefix + key.asEnv() } : {};
}

export function fail(node: Node, ...problems: Problem[]): void {
  node.state = "failed";
  node.problems ??= [];
  node.problems.push(...problems);
}

/** Fails a field with what its parser threw. */
export function refuseValue(load: Load, node: Node, error: unknown): void {
  const { hit } = node;
  const subject = hit ? `${shown(node, hit)} ` : "";
  let reason = "is not valid";
  let cause: unknown;
  if (error instanceof Refusal) reason = error.message;
  else if (!isWithheld(node)) {
    // A custom parser may quote any part of the text, which scrubbing would not find.
    reason += `: ${scrubbedMessage(load, error)}`;
    cause = safeCause(load, error);
  }
  fail(node, new BadValue(subject + reason, { ...locate(load, node), cause }));
}

/** Fails a field with what its hook threw. */
export function refuseHook(load: Load, node: Node, error: unknown): void {
  if (error instanceof ConfigError) {
    // The failure of one of this load's sources is reported once, by the load.
    const own = error.errors.filter((problem) => problem.key || !load.sources.hasFailed);
    fail(node);
    node.problems = node.problems?.concat(own);
  } else if (error instanceof Interrupted) fail(node);
  else {
    const reason = scrubbedMessage(load, error);
    fail(node, new Invalid(reason, { ...locate(load, node), cause: safeCause(load, error) }));
  }
}

/** Calls the user's code within the load's time, and gives what it throws to `recover`. */
export function callHook(
  load: Load,
  node: Node,
  name: string,
  hook: () => unknown,
  recover: (error: unknown) => void = (error) => refuseHook(load, node, error),
): Awaitable<unknown> {
  return attempt(
    () => {
      const result = hook();
      return isPromise(result) ? load.deadline.wait(result) : result;
    },
    (error) => {
      if (error instanceof Interrupted) {
        load.problems.push(new Invalid(`${name}() ${error.message}`, locate(load, node)));
      }
      recover(error);
    },
  );
}
