import { isPromise } from "../contracts/awaitable.ts";
import type { Load } from "../load/load.ts";
import type { Cursor, Reading } from "../load/reading.ts";
import { refuseHook } from "../report/refusals.ts";
import { put } from "./copy.ts";
import { countUses } from "./secret-value.ts";

/** The passes after the first, which builds every field that needs no other. */
export const DEFAULTS = 1;
export const CONDITIONS = 2;

/**
 * Sets a property that a function of the shape may read. If it has no value to give, it becomes
 * an accessor that says so, since `undefined` would pass for an answer.
 */
export function assign(target: object, reading: Reading): void {
  const { field, name, at, value } = reading;
  const isDoubtful = value === undefined || (reading.failed && !field.fields);
  if (!isDoubtful || !(reading.failed || reading.waitsFor || reading.state === "default")) {
    put(target, name, value);
    return;
  }
  const property = { enumerable: true, configurable: true };
  const isDefined = Reflect.defineProperty(target, name, {
    ...property,
    get() {
      if (!at.build.onUnready) return value;
      if (reading.failed || reading.waitsFor === DEFAULTS) at.build.onUnready(reading);
      // This is the default that a surrounding schema will apply, if any.
      return reading.state === "default" ? reading.parsed : undefined;
    },
    set: (next) =>
      Object.defineProperty(target, name, { ...property, value: next, writable: true }),
  });
  if (!isDefined) put(target, name, value);
}

/** The cursor inside a group, which knows if the group's object is a copy of its shape. */
export function withCopy(at: Cursor, shape: object, target: object): Cursor {
  if (typeof shape === "function" || shape === target) return at;
  return { ...at, copies: [...(at.copies ?? []), [shape, target]] };
}

function defineAll(target: object, properties: PropertyDescriptorMap): void {
  for (const name of Object.keys(properties)) {
    Reflect.defineProperty(target, name, properties[name] as PropertyDescriptor);
  }
}

/**
 * A function may close over the shape itself, by its name or as `this`, and would then compare
 * placeholders. So for the length of the call, each original holds what its copy does.
 */
function asLoaded<T>({ copies = [] }: Cursor, call: () => T): T {
  const saved = copies.map(([original, copy]) => {
    const own = Object.getOwnPropertyDescriptors(original);
    const loaded = Object.getOwnPropertyDescriptors(copy);
    for (const name of Object.keys(loaded)) if (!own[name]) delete loaded[name];
    defineAll(original, loaded);
    return [original, own] as const;
  });
  try {
    return call();
  } finally {
    for (const [original, own] of saved) defineAll(original, own);
  }
}

/**
 * Calls a function of the shape with the configuration so far. If it cannot give an answer, the
 * reading fails: with no problem of its own, where a field that it read has one.
 */
export function compute(
  load: Load,
  reading: Reading,
  option: string,
  run: (config: never) => unknown,
): unknown {
  const { build } = reading.at;
  const uses = countUses();
  let unready: Reading | undefined;
  build.onUnready = (other) => {
    unready = other;
    throw new Error(`${option}() reads ${other.key}, which is computed later: declare that first`);
  };
  try {
    const result = asLoaded(reading.at, () => run(build.root?.parsed as never));
    if (unready) build.onUnready(unready);
    if (option === "defaultFrom" && countUses() > uses) reading.isFromSecret = true;
    if (!isPromise(result)) return result;
    result.then(undefined, () => {});
    throw new Error(`${option}() must not be asynchronous`);
  } catch (error) {
    if (!unready?.failed) refuseHook(load, reading, error);
    reading.failed = true;
    return undefined;
  } finally {
    build.onUnready = undefined;
  }
}
