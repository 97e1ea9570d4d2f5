import type { Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import { ConfigError } from "../errors/config-error.ts";
import { messageOf } from "../errors/message-of.ts";
import { SourceError } from "../errors/problem.ts";
import { changedKeys, type Fingerprint, fingerprint } from "../report/changes.ts";
import { variablesOf } from "../report/variables.ts";
import { DriftGuard, type Verdict } from "./drift-guard.ts";
import { conclude, type Outcome, type Run } from "./run.ts";

/** Options of `Unmarshaller.watch`. */
export interface WatchOptions<T> {
  /** Called with each new configuration in which a value differs. */
  onChange?: ((next: T, previous: T, changedKeys: Key[]) => unknown) | undefined;
  /** Called when a reload, a source or `onChange` fails. Defaults to a warning. */
  onError?: ((error: Error) => unknown) | undefined;
  /** Ends the watch. */
  signal?: AbortSignal | undefined;
  /** Accepts a source that has lost all its keys. By default that is an error, and nothing changes. */
  allowEmpty?: boolean | undefined;
  /** As in a load: called for the first configuration, and just before each `onChange`. */
  onVariables?: ((variables: Record<string, string>) => void) | undefined;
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
  getter: Pick<Getter, "name" | "watch">;
  load(signal: AbortSignal, reload: boolean, review: Run["review"]): Promise<Outcome>;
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
    throw new ConfigError([new SourceError(reason, { origin: getter.name ?? "source" })]);
  }
  const controller = new AbortController();
  const { signal } = controller;
  const guard = new DriftGuard(!!options.allowEmpty);
  let current: T;
  let values: Fingerprint | undefined;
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

  /** Loads once and publishes what changed. Gives the time to wait, if it is too early to tell. */
  async function update(): Promise<number | undefined> {
    let verdict = undefined as Verdict;
    const outcome = await host.load(signal, !!values, async (load) => {
      verdict = await guard.judge(load);
      return !verdict;
    });
    if (typeof verdict === "number") return verdict;
    if (verdict) throw verdict;
    // Don't repeat a warning that the previous reload already gave.
    const told = warnings;
    warnings = new Set(outcome.warnings);
    const next = conclude(
      outcome,
      (message) => told.has(message) || guarded(() => host.warn(message)),
    ) as T;
    guard.accept();
    const [previous, before] = [current, values];
    values = fingerprint(outcome.root);
    const changed = before && changedKeys(before, values);
    if (changed?.length === 0 || signal.aborted) return undefined;
    current = next;
    guarded(() => options.onVariables?.(variablesOf(outcome.load, outcome.root)), report);
    if (changed) guarded(() => options.onChange?.(next, previous, changed), report);
    return undefined;
  }

  async function reload(): Promise<void> {
    isLoading = true;
    isStale = false;
    let delay: number | undefined;
    try {
      delay = await update();
      if (!delay) lastFailure = undefined;
      retry = FIRST_RETRY;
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
    await update();
    signal.throwIfAborted();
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
