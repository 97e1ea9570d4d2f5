import type { Awaitable } from "../contracts/awaitable.ts";
import type { Infer } from "../contracts/reader.ts";
import type {
  CollectionOptions,
  FieldOptions,
  OptionalOptions,
  TransformOptions,
} from "./options.ts";
import { placeholder } from "./placeholder.ts";
import type { TransformContext } from "./spec.ts";

/** A class or object as a nested group, with options: `group(Database, { key: "DB" })`. */
export function group<S extends object>(shape: S, options: FieldOptions = {}): Infer<S> {
  return placeholder({ kind: "group", options, item: shape });
}

/** `undefined` when nothing is set. A group appears once any of its fields is set. */
export function optional<I>(item: I, options: OptionalOptions = {}): Infer<I> | undefined {
  return placeholder({ kind: "optional", options, item });
}

/** An array: from a JSON array, comma-separated text, or indexed keys (`SERVERS_0_HOST`). */
export function list<I>(
  item: I,
  options: CollectionOptions<readonly NoInfer<Infer<I>>[]> = {},
): Infer<I>[] {
  return placeholder({ kind: "list", options, item });
}

/** A record: from a JSON object, `a:1,b:2`, `a=1,b=2`, or one key for each entry (`LABELS_TEAM`). */
export function map<I>(
  item: I,
  options: CollectionOptions<Readonly<Record<string, NoInfer<Infer<I>>>>> = {},
): Record<string, Infer<I>> {
  return placeholder({ kind: "map", options, item });
}

/** A property that is not configuration. It is left exactly as it is. */
export function ignore<T>(value: T): T {
  return placeholder({ kind: "ignore", options: {}, item: value });
}

/** Loads a field or shape, then replaces it with what `run` returns. `run` may be async. */
export function transform<I, T>(
  item: I,
  run: (value: Infer<I>, context: TransformContext) => Awaitable<T>,
  options: TransformOptions = {},
): T {
  return placeholder({ kind: "transform", options, item, run });
}
