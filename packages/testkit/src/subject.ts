import { setTimeout as sleep } from "node:timers/promises";
import {
  type Awaitable,
  chain,
  type GetOptions,
  type Getter,
  Key,
  type SnapshotOptions,
} from "@flatpack/core";
import { ensure, show } from "./ensure.ts";
import type { ConformanceOptions, Factory, Fixture } from "./options.ts";

/** One way to reach the values of a Getter. All must agree, since a load may take any of them. */
export interface Route {
  label: string;
  open(signal?: AbortSignal): Awaitable<Getter>;
}

const PREFIX = "app";

export function keyOf(name: string): Key {
  return new Key(name.split("/"));
}

/**
 * The name in the store. `database/host` goes under the prefix and follows the store's naming,
 * `=database/max-conns` keeps its letters and marks, and `/app2/host` is outside the prefix.
 */
function spell(name: string, { naming, prefix }: ConformanceOptions): string {
  const path = name.replace(/^[=/]/, "").split("/");
  if (prefix && !name.startsWith("/")) path.unshift(PREFIX);
  if (naming === "path") return path.join("/");
  return name.startsWith("=") ? path.join("_") : new Key(path).asEnv();
}

/** Reads one key, and holds the answer to the types of the contract. */
export async function read(
  getter: Getter,
  key: Key,
  options?: GetOptions,
): Promise<string | undefined> {
  const found = await getter.get(key, options);
  if (found === undefined || typeof found === "string") return found;
  ensure(
    typeof found?.value === "string",
    `get(${key}) gave ${show(found)}; expected a string, { value: string } or undefined`,
  );
  return found.value;
}

async function viewOf(source: Getter, options: SnapshotOptions): Promise<Getter> {
  if (!source.snapshot) return source;
  const view = await source.snapshot(options);
  ensure(typeof view?.get === "function", `snapshot() gave ${show(view)}; expected a Getter`);
  return { get: view.get.bind(view), keys: view.keys?.bind(view) ?? source.keys?.bind(source) };
}

/** The Getter under test for one check, with everything that must be undone afterwards. */
export class Subject {
  readonly fixture: Fixture;
  readonly getter: Getter;
  readonly options: ConformanceOptions;
  readonly #timeout: number;
  readonly #undo: (() => Promise<void>)[] = [];

  private constructor(fixture: Fixture, options: ConformanceOptions) {
    this.fixture = fixture;
    this.getter = fixture.getter;
    this.options = options;
    this.#timeout = options.timeout ?? 15_000;
    this.defer(() => fixture.dispose?.());
    this.defer(() => this.within("close()", this.getter.close?.()));
  }

  static async create(
    factory: Factory,
    options: ConformanceOptions,
    seed: Record<string, string>,
  ): Promise<Subject> {
    const values = Object.fromEntries(
      Object.entries(seed).map(([name, value]) => [spell(name, options), value]),
    );
    const fixture = await factory({ values, prefix: options.prefix ? PREFIX : "" });
    ensure(typeof fixture?.getter?.get === "function", "the factory must return { getter }");
    return new Subject(fixture, options);
  }

  routes(): Route[] {
    const { getter } = this;
    const { sources } = getter;
    const routes: Route[] = [{ label: "the Getter", open: () => getter }];
    if (getter.snapshot) {
      routes.push({ label: "its snapshot", open: (signal) => viewOf(getter, { signal }) });
    }
    if (sources) {
      routes.push({
        label: "its sources",
        open: (signal) => viewOf(chain(...sources), { signal }),
      });
    }
    return routes;
  }

  /** Runs `check` on what each route leads to. */
  async onEachRoute(check: (view: Getter, label: string) => Promise<void>): Promise<void> {
    for (const { label, open } of this.routes()) {
      await this.within(`reading ${label}`, (async () => check(await open(), label))());
    }
  }

  /** Every route gives these values, when they are all asked for at once. */
  expect(values: Record<string, string | undefined>, options?: GetOptions): Promise<void> {
    return this.onEachRoute(async (view, label) => {
      const reads = Object.entries(values).map(async ([name, expected]) => {
        const actual = await read(view, keyOf(name), options);
        ensure(
          actual === expected,
          `${label} gave ${show(actual)} for ${keyOf(name)}; expected ${show(expected)}`,
        );
      });
      await Promise.all(reads);
    });
  }

  /** Reads one name as a load does: from a new snapshot, if there is one. */
  async load(name: string, options: SnapshotOptions = {}): Promise<string | undefined> {
    return read(await viewOf(this.getter, options), keyOf(name));
  }

  async set(name: string, value: string | undefined): Promise<void> {
    ensure(this.fixture.set, "this check needs the fixture to have set()");
    await this.fixture.set(spell(name, this.options), value);
  }

  /** Breaks the store until the returned function is called or the check ends. */
  async disturb(how: "interrupt" | "stall"): Promise<() => Promise<void>> {
    const mend = await this.fixture[how]?.();
    ensure(typeof mend === "function", `the fixture needs ${how}(), returning a function`);
    return this.defer(mend);
  }

  /** Runs `step` when the check ends, or earlier through the returned function, but only once. */
  defer(step: () => Awaitable<unknown>): () => Promise<void> {
    let done = false;
    const once = async (): Promise<void> => {
      if (done) return;
      done = true;
      await step();
    };
    this.#undo.push(once);
    return once;
  }

  /** Turns a hang into a failure that says what hung. */
  async within<T>(what: string, work: Awaitable<T>, timeout: number = this.#timeout): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, timeout, new Error(`${what} did not end within ${timeout} ms`));
    });
    try {
      return await Promise.race([work, late]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Like `within`, for what must happen at once: sooner than a source's own time-out would. */
  promptly<T>(what: string, work: Awaitable<T>): Promise<T> {
    return this.within(what, work, Math.min(this.#timeout, 5000));
  }

  async until(holds: () => Awaitable<boolean>, fault: string): Promise<void> {
    const end = Date.now() + this.#timeout;
    while (!(await this.within("a read", holds()))) {
      ensure(Date.now() < end, `${fault} within ${this.#timeout} ms`);
      await sleep(10);
    }
  }

  async dispose(): Promise<void> {
    const errors: unknown[] = [];
    for (const step of this.#undo.toReversed()) await step().catch((error) => errors.push(error));
    if (errors.length) throw errors[0];
  }
}
