import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Infer } from "../contracts/reader.ts";
import { BadValue, Invalid, Missing } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { holdsWithheld, isWithheld, shown } from "../report/disclosure.ts";
import { locate } from "../report/locate.ts";
import { callHook, fail, refuseHook, refuseValue } from "../report/refusals.ts";
import { scrubbedMessage } from "../report/scrub.ts";
import { type Field, wrapper } from "./field.ts";
import type { TransformOptions } from "./options.ts";
import { placeholder } from "./placeholder.ts";

/** What a `transform` can do besides returning a value. */
export interface TransformContext {
  /** False when a field below failed, which only happens with `partial`. */
  readonly complete: boolean;
  /**
   * Reports a problem with the field at `path`, under that field's name and origin. If a value
   * there must be withheld, `safeMessage` is shown instead, so it must not quote the input.
   * For a field that is not set, an empty `message` says that it is required.
   */
  reject(path: readonly (string | number)[], message: string, safeMessage?: string): void;
}

type Run = (value: never, context: TransformContext) => unknown;

/** Finds readings by their path, as far as it leads. */
function pathFinder(load: Load, root: Reading): (path: readonly (string | number)[]) => Reading {
  const indexes = new Map<Reading, Map<string, Reading>>();
  const named = ({ field, parts }: Reading): [string, Reading][] =>
    field.readsItself
      ? []
      : parts.flatMap((part) => [
          ...(part.name ? [] : named(part)),
          [part.name, part] as [string, Reading],
        ]);
  return (path) => {
    let reading = root;
    for (const step of path.map(String)) {
      const index = indexes.get(reading) ?? new Map(named(reading));
      indexes.set(reading, index);
      const part = index.get(step) ?? reading.field.recall?.(load, reading, step);
      if (!part) break;
      reading = part;
    }
    return reading;
  };
}

function rejectField(load: Load, reading: Reading, message: string, safeMessage?: string): void {
  const { field, found } = reading;
  const hasDefault = field.options.defaultFrom
    ? reading.value !== undefined
    : field.options.default !== undefined;
  const isUnset = !field.fields && !reading.isSet && !hasDefault;
  if (isUnset && !message) {
    fail(load, reading, "");
    return;
  }
  fail(load, reading, () => {
    // With no value, there is nothing that the message could give away.
    const text = reading.state !== "unset" && holdsWithheld(reading) ? safeMessage : message;
    const detail = text ? scrubbedMessage(load, text) : "";
    const subject = found ? `${shown(load, reading)} ` : "";
    const reason = `${subject}is not ${isUnset ? "set" : "valid"}${detail && ": "}${detail}`;
    const place = locate(load, reading);
    if (field.fields) return new Invalid(detail || reason, place);
    return new (isUnset ? Missing : BadValue)(reason, place);
  });
}

function runTransform(load: Load, reading: Reading, run: Run): Awaitable<unknown> {
  const complete = !reading.failed;
  const readingAt = pathFinder(load, reading);
  const rejected = new Set<Reading>();
  let isRefused = !complete;
  const context: TransformContext = {
    complete,
    reject(path, message, safeMessage) {
      const target = readingAt(path);
      isRefused = true;
      // What was refused before the transform ran is not reported twice.
      if (target.problems?.[0] === "" && !rejected.has(target)) target.problems[0] = message;
      if ((target.failed && !rejected.has(target)) || target.problems?.includes("")) return;
      rejectField(load, target, message, safeMessage);
      rejected.add(target);
    },
  };
  const recover = (error: unknown): void => {
    isRefused = true;
    if (!complete) return;
    // As with a custom parser, the message may quote any part of a withheld value.
    const { place, fields } = reading.field;
    if (place.secret || (!fields && isWithheld(reading))) refuseValue(load, reading, error);
    else refuseHook(load, reading, error);
  };
  const call = (): unknown => run(reading.value as never, context);
  return andThen(callHook(load, reading, "transform", call, recover), (value) => {
    reading.failed = isRefused;
    reading.value = isRefused ? undefined : value;
  });
}

function transformed(inner: Field, run: Run, isPartial: boolean | undefined): Field {
  return wrapper(inner, {
    build(load, reading) {
      const { build } = reading.at;
      const { root } = build;
      // The functions inside a schema are written against that schema, wherever it is used.
      if (isPartial && reading.field.fields) build.root = reading;
      return andThen(inner.build(load, reading), () => {
        build.root = root;
        if (reading.waitsFor) return undefined;
        if ((!reading.failed || isPartial) && !load.sources.hasFailed) {
          return runTransform(load, reading, run);
        }
        reading.failed = true;
        reading.value = undefined;
        return undefined;
      });
    },
    format: () => undefined,
  });
}

/** Loads a field or shape, then replaces it with what `run` returns. `run` may be async. */
export function transform<I, T>(
  item: I,
  run: (value: Infer<I>, context: TransformContext) => Awaitable<T>,
  options?: TransformOptions,
): T {
  return placeholder({
    helper: "flatpack.transform",
    options: options ?? {},
    item,
    bind: (place, ...rest) =>
      transformed(place.plan.bind(item, place, ...rest), run, options?.partial),
  });
}
