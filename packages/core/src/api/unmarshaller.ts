import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import type { Infer } from "../contracts/reader.ts";
import { Deadline } from "../engine/deadline.ts";
import type { Load } from "../engine/load.ts";
import type { Node } from "../engine/node.ts";
import { plan, run, startLoad } from "../engine/pipeline.ts";
import { sourceProblems, unusedKeys } from "../engine/report.ts";
import { ConfigError } from "../errors/config-error.ts";
import type { UnknownKey } from "../errors/problem.ts";
import { type Explanation, explainFields, surveyHidden } from "../inspect/explain.ts";
import { checkSource } from "../sources/layers.ts";
import { runAll } from "../sources/lifecycle.ts";
import { type Watcher, type WatchOptions, watch } from "./watch.ts";

/** Options of `Unmarshaller`. */
export interface UnmarshallerOptions {
  /** How long a load may take, in milliseconds. Defaults to 10,000. */
  timeout?: number;
  /** Turns warnings, and unused keys in a source that belongs to the app, into errors. */
  strict?: boolean;
  /** Gets each warning. Defaults to `console.warn`. */
  onWarning?: (message: string) => void;
}

/** Options of one load. */
export interface LoadOptions {
  /** Cancels the load, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

type Outcome = Omit<Explanation, "fields">;

/** Fills shapes from a source. */
export class Unmarshaller {
  readonly #getter: Getter;
  readonly #timeout: number;
  readonly #strict: boolean;
  readonly #warn: (message: string) => void;
  readonly #watches = new Set<() => Promise<void>>();

  constructor(getter: Getter, options: UnmarshallerOptions = {}) {
    const { timeout = 10_000, strict = false, onWarning = (text) => console.warn(text) } = options;
    if (!(typeof timeout === "number" && timeout > 0)) {
      throw new RangeError("timeout must be a positive number of milliseconds");
    }
    this.#getter = checkSource(getter, "Unmarshaller");
    this.#timeout = timeout;
    this.#strict = strict;
    this.#warn = onWarning;
  }

  /** Resolves to a new, whole configuration, or rejects with a `ConfigError`. */
  async unmarshal<S extends object>(shape: S, options: LoadOptions = {}): Promise<Infer<S>> {
    return (await this.#loadAsync(shape, options.signal, this.#warn)).value as Infer<S>;
  }

  /** Like `unmarshal`, for sources and hooks that are all synchronous. */
  unmarshalSync<S extends object>(shape: S): Infer<S> {
    const load = startLoad(plan(shape), new Deadline(this.#timeout, true));
    return conclude(load, this.#run(load, false) as Outcome, this.#warn).value as Infer<S>;
  }

  /** Says where each value comes from and what is wrong. Only a fault in the shape rejects. */
  async explain(shape: object, { signal }: LoadOptions = {}): Promise<Explanation> {
    const [load, outcome] = await this.#runAsync(shape, signal, true);
    return { fields: explainFields(load), ...outcome };
  }

  /** Loads the shape, then again whenever a source changes. Resolves after the first good load. */
  watch<S extends object>(
    shape: S,
    options: WatchOptions<Infer<S>> = {},
  ): Promise<Watcher<Infer<S>>> {
    const host = {
      getter: this.#getter,
      load: this.#loadAsync.bind(this, shape),
      warn: this.#warn,
      watches: this.#watches,
    };
    return watch(host, options);
  }

  /** Ends the watches and closes the sources. A one-off load does not need it. */
  async close(): Promise<void> {
    await runAll([...this.#watches, () => this.#getter.close?.()]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #loadAsync(
    shape: object,
    signal: AbortSignal | undefined,
    warn: (message: string) => void,
    observe?: Load["observe"],
  ): Promise<Node> {
    return conclude(...(await this.#runAsync(shape, signal, false, observe)), warn);
  }

  async #runAsync(
    shape: object,
    signal: AbortSignal | undefined,
    explains: boolean,
    observe?: Load["observe"],
  ): Promise<[Load, Outcome]> {
    signal?.throwIfAborted();
    const load = startLoad(plan(shape), new Deadline(this.#timeout, false, signal));
    load.observe = observe;
    try {
      const outcome = await this.#run(load, explains);
      signal?.throwIfAborted();
      return [load, outcome];
    } finally {
      load.deadline.end();
    }
  }

  #run(load: Load, explains: boolean): Awaitable<Outcome> {
    const strict = this.#strict;
    return andThen(run(load, this.#getter), (fields) =>
      andThen<UnknownKey[], Outcome>(strict || explains ? unusedKeys(load) : [], (unused) =>
        andThen(explains && surveyHidden(load), () => ({
          problems: [
            ...sourceProblems(load),
            ...fields,
            ...load.problems,
            ...(strict ? [...load.warnings, ...unused] : []),
          ],
          warnings: strict ? [] : load.warnings.map(({ message }) => message),
          unused,
        })),
      ),
    );
  }
}

function conclude(
  load: Load,
  { problems, warnings }: Outcome,
  warn: (message: string) => void,
): Node {
  for (const warning of warnings) warn(warning);
  if (problems.length || load.root.state !== "loaded") throw new ConfigError(problems);
  return load.root;
}
