import { hintAtUnknownOption } from "@flatpack/traverse";
import { andThen } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import type { Infer } from "../contracts/reader.ts";
import { BadType, type UnknownKey } from "../errors/problem.ts";
import { record } from "../report/changes.ts";
import { type Explanation, explainFields, findHidden } from "../report/explain.ts";
import { checkSource } from "../sources/layers.ts";
import { lifecycleOf, runAll } from "../sources/lifecycle.ts";
import type { Outcome, Run } from "./run.ts";
import { type LoadOptions, loadAsync, loadSync, runAsync, warnOnConsole } from "./unmarshal.ts";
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

const OPTIONS = ["timeout", "strict", "onWarning"];
const WATCH_OPTIONS = ["onChange", "onError", "signal", "allowEmpty", "onVariables"];

function explanationOf({ load, root, problems, omitted, warnings }: Outcome): Explanation {
  const unused = load.unused.kept.map((note) => note() as UnknownKey);
  const fields = explainFields(load, root);
  return { fields, problems, warnings, unused, ...(omitted && { omitted }) };
}

/** Fills shapes from a source. */
export class Unmarshaller {
  readonly #run: Run;
  readonly #watches = new Set<() => Promise<void>>();
  #lifecycle: Pick<Getter, "watch" | "close"> | undefined;

  constructor(getter: Getter, options: UnmarshallerOptions = {}) {
    const { timeout, strict = false, onWarning: warn = warnOnConsole } = options;
    if (timeout !== undefined && !(typeof timeout === "number" && timeout > 0)) {
      throw new RangeError("timeout must be a positive number of milliseconds");
    }
    const slips: BadType[] = [];
    hintAtUnknownOption("Unmarshaller", options, OPTIONS, {
      hint: (message) => slips.push(new BadType(message, { kind: "slip" })),
    });
    this.#run = { getter: checkSource(getter, "Unmarshaller"), strict, timeout, warn, slips };
  }

  /** Resolves to a new, whole configuration, or rejects with a `ConfigError`. */
  async unmarshal<S extends object>(shape: S, options: LoadOptions = {}): Promise<Infer<S>> {
    return loadAsync(shape, this.#run, options);
  }

  /** Like `unmarshal`, for sources and hooks that are all synchronous. */
  unmarshalSync<S extends object>(shape: S): Infer<S> {
    return loadSync(shape, this.#run);
  }

  /** Says where each value comes from and what is wrong. Only a fault in the shape rejects. */
  async explain(shape: object, { signal }: LoadOptions = {}): Promise<Explanation> {
    const review: Run["review"] = (load) => andThen(findHidden(load), () => false);
    return explanationOf(await runAsync(shape, { explains: true, review, ...this.#run }, signal));
  }

  /** Loads the shape, then again whenever a source changes. Resolves after the first good load. */
  watch<S extends object>(
    shape: S,
    options: WatchOptions<Infer<S>> = {},
  ): Promise<Watcher<Infer<S>>> {
    const { getter, warn } = this.#run;
    hintAtUnknownOption("watch", options, WATCH_OPTIONS, { hint: warn });
    this.#lifecycle ??= lifecycleOf([getter]);
    const host: WatchHost = {
      getter: { name: getter.name, watch: this.#lifecycle.watch },
      load: (signal, reload, review) =>
        runAsync(shape, { reload, review, observe: record, ...this.#run }, signal),
      warn,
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
}
