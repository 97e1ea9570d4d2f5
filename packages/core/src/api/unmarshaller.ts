import { hintAtUnknownOption } from "@flatpack/traverse";
import { andThen } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import type { Infer } from "../contracts/reader.ts";
import { BadType, type UnknownKey } from "../errors/problem.ts";
import { bindRoot } from "../fields/bind.ts";
import { Load } from "../load/load.ts";
import { Deadline } from "../lookup/deadline.ts";
import { record } from "../report/changes.ts";
import { type Explanation, explainFields, findHidden } from "../report/explain.ts";
import { variablesOf } from "../report/variables.ts";
import { checkSource } from "../sources/layers.ts";
import { lifecycleOf, runAll } from "../sources/lifecycle.ts";
import { conclude, type Outcome, type Run, run } from "./run.ts";
import { type Watcher, type WatchHost, type WatchOptions, watch } from "./watch.ts";

/** Options of `Unmarshaller`. */
export interface UnmarshallerOptions {
  /** How long a load may take, in milliseconds. Defaults to 10,000. */
  timeout?: number | undefined;
  /**
   * Turns warnings, and unused keys in a source that belongs to the app, into errors. `"pedantic"`
   * does the same to hints.
   */
  strict?: boolean | "pedantic" | undefined;
  /** Gets each warning and hint. Defaults to `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Options of one load. */
export interface LoadOptions {
  /** Cancels the load, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets a valid configuration as environment variables, secrets in the clear, for a child process. */
  onVariables?: ((variables: Record<string, string>) => void) | undefined;
}

const OPTIONS = ["timeout", "strict", "onWarning"];
const WATCH_OPTIONS = ["onChange", "onError", "signal", "allowEmpty", "onVariables"];

/** Fills shapes from a source. */
export class Unmarshaller {
  readonly #run: Run;
  readonly #timeout: number | undefined;
  readonly #warn: (message: string) => void;
  readonly #options: UnmarshallerOptions;
  readonly #watches = new Set<() => Promise<void>>();
  #lifecycle: Pick<Getter, "watch" | "close"> | undefined;

  constructor(getter: Getter, options: UnmarshallerOptions = {}) {
    const { timeout, strict = false, onWarning = (text) => console.warn(text) } = options;
    if (timeout !== undefined && !(typeof timeout === "number" && timeout > 0)) {
      throw new RangeError("timeout must be a positive number of milliseconds");
    }
    this.#run = { getter: checkSource(getter, "Unmarshaller"), strict };
    this.#timeout = timeout;
    this.#warn = onWarning;
    this.#options = options;
  }

  /** Resolves to a new, whole configuration, or rejects with a `ConfigError`. */
  async unmarshal<S extends object>(shape: S, options: LoadOptions = {}): Promise<Infer<S>> {
    const outcome = await this.#runAsync(shape, options.signal, this.#run);
    const config = conclude(outcome, this.#warn);
    options.onVariables?.(variablesOf(outcome.load, outcome.root));
    return config as Infer<S>;
  }

  /** Like `unmarshal`, for sources and hooks that are all synchronous. */
  unmarshalSync<S extends object>(shape: S): Infer<S> {
    const outcome = run(this.#newLoad(true), bindRoot(shape), this.#run) as Outcome;
    return conclude(outcome, this.#warn) as Infer<S>;
  }

  /** Says where each value comes from and what is wrong. Only a fault in the shape rejects. */
  async explain(shape: object, { signal }: LoadOptions = {}): Promise<Explanation> {
    const review: Run["review"] = (load) => andThen(findHidden(load), () => false);
    const outcome = await this.#runAsync(shape, signal, { ...this.#run, explains: true, review });
    const { load, root, problems, omitted, warnings } = outcome;
    const unused = outcome.unused.kept.map((note) => note() as UnknownKey);
    return {
      fields: explainFields(load, root),
      problems,
      warnings,
      unused,
      ...(omitted && { omitted }),
    };
  }

  /** Loads the shape, then again whenever a source changes. Resolves after the first good load. */
  watch<S extends object>(
    shape: S,
    options: WatchOptions<Infer<S>> = {},
  ): Promise<Watcher<Infer<S>>> {
    const { getter } = this.#run;
    hintAtUnknownOption("watch", options, WATCH_OPTIONS, { hint: this.#warn });
    this.#lifecycle ??= lifecycleOf([getter]);
    const host: WatchHost = {
      getter: { name: getter.name, watch: this.#lifecycle.watch },
      load: (signal, reload, review) =>
        this.#runAsync(shape, signal, { ...this.#run, reload, review }, record),
      warn: this.#warn,
      watches: this.#watches,
    };
    return watch(host, options);
  }

  /**
   * Ends its watches and closes the sources, except while another unmarshaller watches them. A
   * one-off load does not need it.
   */
  async close(): Promise<void> {
    this.#lifecycle ??= lifecycleOf([this.#run.getter]);
    await runAll([...this.#watches, () => this.#lifecycle?.close?.()]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #newLoad(isSync: boolean, signal?: AbortSignal): Load {
    const load = new Load(new Deadline(this.#timeout, isSync, signal));
    hintAtUnknownOption("Unmarshaller", this.#options, OPTIONS, {
      hint: (message) => load.hints.add(() => new BadType(message, { kind: "slip" })),
    });
    return load;
  }

  async #runAsync(
    shape: object,
    signal: AbortSignal | undefined,
    how: Run,
    observe?: Load["observe"],
  ): Promise<Outcome> {
    signal?.throwIfAborted();
    const field = bindRoot(shape);
    const load = this.#newLoad(false, signal);
    load.observe = observe;
    try {
      const outcome = await run(load, field, how);
      signal?.throwIfAborted();
      return outcome;
    } finally {
      load.deadline.end();
    }
  }
}
