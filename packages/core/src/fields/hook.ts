import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import type { Infer, Reader } from "../contracts/reader.ts";
import { ConfigError } from "../errors/config-error.ts";
import { BadType, NoReflection } from "../errors/problem.ts";
import { fill } from "../load/fill.ts";
import type { Load } from "../load/load.ts";
import { type Cursor, Reading } from "../load/reading.ts";
import { nameUnder } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import { sourceProblems, takeProblems } from "../report/collect.ts";
import { callHook, fail, refuseHook } from "../report/refusals.ts";
import { STRING, type ValueType } from "../values/value-types.ts";
import { put } from "./copy.ts";
import { BaseField, wrapper } from "./field.ts";
import { validate } from "./group/validate.ts";
import { Leaf } from "./leaf/leaf.ts";
import { declarationOf, placeholder } from "./placeholder.ts";
import { type Place, type Site, siteOf, topPlace } from "./site.ts";

export interface Hooked {
  unmarshalFrom?: unknown;
}

class HookReading extends Reading {
  override parts: Reading[] = [];
  /** What the hook threw, held until the field proves to be needed. */
  thrown: { error: unknown } | undefined;
}

const RAW: ValueType = { ...STRING, option: "raw" };

/** The field that `reader.get()` reads: any text, or `undefined`. */
function rawText(segment: string): string | undefined {
  return placeholder({
    helper: "flatpack.string",
    options: { key: segment, raw: true },
    bind(place, property, options) {
      const text = new Leaf(siteOf({ ...place, isOptional: true }, property, options), RAW);
      return wrapper(text, {
        build: (load, reading) =>
          reading.found ? text.build(load, reading) : reading.settle("unset", undefined),
      });
    },
  });
}

/** What a hook reads with: the load's own snapshots, under the group's names. */
function readerFor(load: Load, reading: HookReading, hook: Hooked): Reader {
  const { key, names, at, given, field } = reading;
  const name = names.find((one) => one.key === key) ?? { key };
  const { plan, secret, sensitive = field.options.sensitive, verbatim } = field.place;

  async function unmarshal<S>(shape: S): Promise<Infer<S>> {
    // A hook that waits only for promises would never let the timer fire.
    load.deadline.check();
    const hooks = (at.hooks ?? 0) + 1;
    if (hooks > MAX_DEPTH) throw new ConfigError([new BadType(TOO_DEEP, { key, kind: "depth" })]);
    const place: Place = { ...topPlace(plan.bind), name, names, secret, sensitive, verbatim, hook };
    const inner = plan.bind(shape, place, "");
    if (place.plan.faults.length) throw new ConfigError(place.plan.faults);
    for (const hint of place.plan.hints) load.hints.add(() => hint);
    // A field lists its reading before it waits for anything. Taking it from there keeps the parts
    // in the order of the calls, and keeps those of a hook that the load stops waiting for.
    const next = load.readings.length;
    const filled = fill(load, inner, { ...at, item: undefined, members: undefined, hooks }, given);
    const root = load.readings[next] as Reading;
    reading.parts.push(root);
    // With no pause between the two, a synchronous load that refuses the hook is left no problems.
    const problems = await andThen(filled, () => takeProblems(load, root));
    if (problems.length) throw new ConfigError(problems);
    // The load reports the source or hook that failed; this only stops the hook.
    if (root.failed) throw new ConfigError(sourceProblems(load));
    return root.value as Infer<S>;
  }

  async function get(segment: string): Promise<string | undefined> {
    return (await unmarshal({ "": rawText(segment) }))[""];
  }

  async function hasKeys(wanted: readonly string[]): ReturnType<Reader["hasKeys"]> {
    const values = await Promise.all(wanted.map(get));
    const missing = wanted.filter((_, at) => !values[at]).map((one) => nameUnder(name, one).key);
    return { ok: !missing.length, missing };
  }

  return { get, unmarshal, hasKeys };
}

/** A group that reads itself, with its `unmarshalFrom` method. */
export class Hook extends BaseField {
  readonly type = "unmarshalFrom";
  override readonly readsItself = true;
  readonly #target: Hooked;

  constructor(site: Site, target: Hooked) {
    super(site);
    this.#target = target;
    const { owners } = site.place;
    if (!owners.has(this.key.asEnv())) owners.set(this.key.asEnv(), this);
  }

  override reads(rest: string): boolean {
    return rest.startsWith("_");
  }

  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading> {
    const target = this.#target as { unmarshalFrom(reader: Reader): unknown };
    const reading = new HookReading(load, this, at, given);
    reading.found = given?.[0];
    const call = (): unknown => target.unmarshalFrom(readerFor(load, reading, target));
    const hold = (error: unknown): void => {
      reading.thrown = { error };
    };
    return andThen(callHook(load, reading, "unmarshalFrom", call, hold), () => reading);
  }

  build(load: Load, reading: Reading): Awaitable<unknown> {
    const target = this.#target;
    const { thrown } = reading as HookReading;
    reading.settle("set", target);
    if (thrown) {
      load.isCutShort = true;
      refuseHook(load, reading, thrown.error);
    }
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
      const declared = declarationOf(value);
      if (declared?.helper === "flatpack.ignore") put(target, name, declared.item);
      else if (declared && !thrown) {
        const { key } = nameUnder({ key: reading.key }, name);
        const reason = "is still a placeholder: unmarshalFrom() must set it";
        fail(load, reading, () => new NoReflection(reason, { key }));
      }
    }
    return validate(load, reading);
  }
}
