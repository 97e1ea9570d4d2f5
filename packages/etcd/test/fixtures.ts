import { type Entry, type Getter, type SnapshotOptions, SourceError } from "@flatpack/core";
import { until } from "@flatpack/test-servers";
import { Etcd3, type IOptions } from "etcd3";
import { expect, onTestFinished } from "vitest";
import { type EtcdGetterOptions, etcdGetter } from "../src/index.ts";

/** A source that is closed when the test ends. */
export function source(options: EtcdGetterOptions): Getter {
  const getter = etcdGetter(options);
  onTestFinished(async () => getter.close?.());
  return getter;
}

/** A bare client that is closed when the test ends. */
export function bareClient(options: IOptions): Etcd3 {
  const client = new Etcd3(options);
  onTestFinished(() => client.close());
  return client;
}

/** Waits for a server to start, and stops it when the test ends. */
export async function started<T extends { stop(): Promise<void> }>(start: Promise<T>): Promise<T> {
  const server = await start;
  onTestFinished(() => server.stop());
  return server;
}

/** One snapshot, as its values by their keys in the store. */
export async function load(
  getter: Getter,
  options?: SnapshotOptions,
): Promise<Record<string, string>> {
  const view = (await getter.snapshot?.({ deadline: Date.now() + 40_000, ...options })) as Getter;
  const pairs: [string, string][] = [];
  for (const key of (await view.keys?.()) ?? []) {
    const { origin = "", value } = (await view.get(key, { allowEmpty: true })) as Entry;
    pairs.push([origin, value]);
  }
  return Object.fromEntries(pairs);
}

/** The error of a load that must fail within `timeout`. */
export async function failureOf(getter: Getter, timeout = 40_000): Promise<SourceError> {
  const error = await load(getter, { deadline: Date.now() + timeout }).catch((reason) => reason);
  expect(error).toBeInstanceOf(SourceError);
  return error;
}

/** What a watch has reported. */
interface Watching {
  changes: number;
  errors: Error[];
  /** Runs `action`, then waits for a change that was not there before it. */
  changedBy(action: () => unknown): Promise<void>;
  stop(): unknown;
}

/** Starts a watch and waits until it is in place or has failed. */
export async function watching(getter: Getter): Promise<Watching> {
  const seen: Watching = {
    changes: 0,
    errors: [],
    async changedBy(action) {
      const before = seen.changes;
      await action();
      await until("a change", () => seen.changes > before);
    },
    stop: () => stop?.(),
  };
  const stop = getter.watch?.(
    () => seen.changes++,
    (error) => seen.errors.push(error as Error),
  );
  await until("the watch to start", () => seen.changes + seen.errors.length);
  return seen;
}
