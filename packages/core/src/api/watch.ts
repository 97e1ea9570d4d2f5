import type { Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import type { Node } from "../engine/node.ts";
import { ConfigError } from "../errors/config-error.ts";
import { SourceError } from "../errors/problem.ts";
import { messageOf } from "../errors/redact.ts";
import { changedKeys, type Fingerprint, fingerprint, record } from "../inspect/fingerprint.ts";
import { nameOf } from "../sources/layers.ts";

/** Options of `Unmarshaller.watch`. */
export interface WatchOptions<T> {
  /** Called with each new configuration in which a value differs. */
  onChange?: (next: T, previous: T, changedKeys: Key[]) => unknown;
  /** Called when a reload, a source or `onChange` fails. Defaults to a warning. */
  onError?: (error: Error) => unknown;
  /** Ends the watch. */
  signal?: AbortSignal;
}

/** A configuration that follows its sources. */
export interface Watcher<T> extends AsyncDisposable {
  /** The last whole, validated configuration. */
  readonly current: T;
  /** Ends the watch. No callback fires once this is called. */
  close(): Promise<void>;
}

/** What a watch needs from its unmarshaller. */
export interface WatchHost {
  getter: Getter;
  load(
    signal: AbortSignal,
    warn: (message: string) => void,
    observe: (node: Node) => void,
  ): Promise<Node>;
  warn(message: string): void;
  /** The open watches, to end on `close()`. */
  watches: Set<() => Promise<void>>;
}

/** The waits before a failed reload is tried again, in milliseconds. */
const FIRST_RETRY = 100;
const LAST_RETRY = 5000;

export async function watch<T>(host: WatchHost, options: WatchOptions<T>): Promise<Watcher<T>> {
  const { getter, watches } = host;
  options.signal?.throwIfAborted();
  if (!getter.watch) {
    const reason = "cannot be watched: none of these sources reports changes; use unmarshal()";
    throw new ConfigError([new SourceError(reason, { origin: nameOf(getter) })]);
  }
  const controller = new AbortController();
  const { signal } = controller;
  let current: T;
  let values: Fingerprint;
  let warnings = new Set<string>();
  let lastFailure: string | undefined;
  let retry = FIRST_RETRY;
  let isLoading = true;
  let isStale = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let closing: Promise<void> | undefined;

  /** Runs a callback so that neither a throw nor a rejection can end the watch or the process. */
  async function guarded(
    callback: () => unknown,
    recover?: (error: unknown) => void,
  ): Promise<void> {
    try {
      if (!signal.aborted) await callback();
    } catch (error) {
      recover?.(error);
    }
  }

  function warn(error: unknown): void {
    guarded(() => host.warn(`The configuration in use is kept: ${messageOf(error)}`));
  }

  function report(thrown: unknown): void {
    const error = thrown instanceof Error ? thrown : new Error(messageOf(thrown));
    guarded(() => (options.onError ?? warn)(error), warn);
  }

  async function load(): Promise<Node> {
    // A doubt that stands from one reload to the next is told once.
    const told = warnings;
    warnings = new Set();
    const tell = (message: string): void => {
      warnings.add(message);
      if (!told.has(message)) guarded(() => host.warn(message));
    };
    return host.load(signal, tell, record);
  }

  async function reload(): Promise<void> {
    isLoading = true;
    isStale = false;
    let delay: number | undefined;
    try {
      const root = await load();
      const next = fingerprint(root);
      const changed = changedKeys(values, next);
      lastFailure = undefined;
      retry = FIRST_RETRY;
      if (changed.length && !signal.aborted) {
        const previous = current;
        current = root.value as T;
        values = next;
        guarded(() => options.onChange?.(current, previous, changed), report);
      }
    } catch (error) {
      // No further write may come, so a failure is tried again until it passes, and told once.
      delay = retry * (0.5 + Math.random() / 2);
      retry = Math.min(retry * 2, LAST_RETRY);
      if (messageOf(error) !== lastFailure) report(error);
      lastFailure = messageOf(error);
    }
    finishLoad(delay);
  }

  function finishLoad(delay?: number): void {
    isLoading = false;
    if (!signal.aborted && (isStale || delay)) timer = setTimeout(reload, isStale ? 0 : delay);
  }

  function onSourceChange(): void {
    if (isStale) return;
    isStale = true;
    if (isLoading) return;
    clearTimeout(timer);
    finishLoad();
  }

  // The watch starts before the first load, so that no change falls between them.
  const stop = getter.watch(onSourceChange, report);

  function close(): Promise<void> {
    controller.abort(options.signal?.reason);
    clearTimeout(timer);
    watches.delete(close);
    options.signal?.removeEventListener("abort", closeQuietly);
    closing ??= new Promise<void>((resolve, reject) => {
      // A source that does not stop must not hang the shutdown.
      const limit = setTimeout(resolve, 500);
      (async () => stop())()
        .then(resolve, reject)
        .finally(() => clearTimeout(limit));
    });
    return closing;
  }

  function closeQuietly(): void {
    close().catch(() => {});
  }

  watches.add(close);
  options.signal?.addEventListener("abort", closeQuietly);
  try {
    const root = await load();
    current = root.value as T;
    values = fingerprint(root);
  } catch (error) {
    closeQuietly();
    throw error;
  }
  finishLoad();
  return {
    get current() {
      return current;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
