import type { ServerResponse } from "node:http";
import { type Entry, type Getter, type SnapshotOptions, SourceError } from "@flatpack/core";
import { afterEach, beforeEach, expect, onTestFinished, vi } from "vitest";
import { type ConsulGetterOptions, consulGetter } from "../src/index.ts";

// The developer's own agent and token must never be used.
beforeEach(() => {
  for (const name of Object.keys(process.env)) {
    if (name.startsWith("CONSUL_")) vi.stubEnv(name, undefined);
  }
});
afterEach(() => {
  vi.unstubAllEnvs();
});

/** A source that is closed when the test ends. */
export function open(options: ConsulGetterOptions): Getter {
  const getter = consulGetter(options);
  onTestFinished(async () => getter.close?.());
  return getter;
}

/** A server that is stopped when the test ends. */
export async function during<T extends { stop(): Promise<void> }>(start: Promise<T>): Promise<T> {
  const server = await start;
  onTestFinished(() => server.stop());
  return server;
}

/** Everything in one snapshot, by path. */
export async function contents(
  getter: Getter,
  options?: SnapshotOptions,
): Promise<Record<string, string>> {
  const view = (await getter.snapshot?.(options)) as Getter;
  const keys = [...((await view.keys?.()) ?? [])];
  return Object.fromEntries(
    keys.map((key) => [key.path.join("/"), (view.get(key, { allowEmpty: true }) as Entry).value]),
  );
}

/** The error of a snapshot that must fail. */
export async function failureOf(getter: Getter, timeout = 20_000): Promise<SourceError> {
  const error = await contents(getter, { deadline: Date.now() + timeout }).catch((e) => e);
  expect(error).toBeInstanceOf(SourceError);
  return error;
}

/** Answers a listing as Consul does, for the states that a real one cannot be put in. */
export function answer(
  response: ServerResponse,
  index: number,
  values: Record<string, string>,
  headers: Record<string, string> = {},
): void {
  const items = Object.entries(values).map(([Key, value]) => ({ Key, Value: btoa(value) }));
  response
    .writeHead(200, { "Content-Type": "application/json", "X-Consul-Index": index, ...headers })
    .end(JSON.stringify(items));
}

/** The paths and queries of the requests that a proxy has passed on. */
export function requestsOf(proxy: { sent(): string }): string[] {
  return proxy.sent().match(/(?<=^GET )\S+/gm) ?? [];
}
