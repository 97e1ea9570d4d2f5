import type { Awaitable } from "../contracts/awaitable.ts";
import type { Problem, ProblemOptions } from "../errors/problem.ts";
import { BadValue } from "../errors/problem.ts";
import type { Load, Notes } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { find } from "../lookup/find.ts";
import type { Found } from "../lookup/source.ts";
import { locate } from "../report/locate.ts";
import { queryOf } from "../report/query.ts";
import { fail } from "../report/refusals.ts";
import { safeCause, scrub } from "../report/scrub.ts";
import { Refusal, refuse } from "../values/refusal.ts";
import { compute, DEFAULTS } from "./computed.ts";
import { BaseField } from "./field.ts";
import { claim } from "./owners.ts";
import { Secret } from "./secret-value.ts";
import { fault } from "./site.ts";

/** What a template makes of a Secret, also inside a URL. */
const PRINTED_SECRET = /(\[|%5B)redacted(\]|%5D)/;

/** Any error but a refusal may quote the default or bound, which may be secret. */
export function complaint(error: unknown): string {
  return error instanceof Refusal ? error.message : "it cannot parse";
}

/** A source's problem with one key, under the field's key and the name that the operator types. */
function adopt(load: Load, reading: Reading, { source, name }: Found, failure: Problem): Problem {
  const type = failure.constructor as new (reason: string, options: ProblemOptions) => Problem;
  const { origin = source?.name, variable = "", reason, cause } = failure;
  // Middleware names the key as it saw it, which may be with or without the prefix.
  const prefix = name.exact ? "" : (source?.view.prefix ?? "");
  const hasPrefix = variable !== name.key.asEnv() && variable.startsWith(prefix);
  return new type(scrub(load, reason), {
    ...failure,
    key: reading.key,
    variable: hasPrefix ? variable : prefix + variable,
    origin,
    cause: safeCause(load, cause),
  });
}

function passOn(load: Load, notes: Notes, reading: Reading, found: Found, text: string): void {
  notes.add(() => new BadValue(scrub(load, text), locate(load, reading, found)));
}

/** Whether an answer can be used. Reports it if not, and passes on what its source says of it. */
export function accept(load: Load, reading: Reading, found: Found): boolean {
  const { failure, entry } = found;
  if (entry.warning) passOn(load, load.warnings, reading, found, entry.warning);
  if (entry.hint && !(reading.field.options.verbatim ?? reading.field.place.verbatim)) {
    passOn(load, load.hints, reading, found, entry.hint);
  }
  // With a closure in place of `bind`, V8 would allocate its scope on every call.
  if (failure === true) reading.failed = true;
  else if (failure) fail(load, reading, adopt.bind(undefined, load, reading, found, failure));
  return !failure;
}

function takes(found: Found, reading: Reading): boolean {
  return (reading.field as Setting).takes(found, reading);
}

/** What values, lists and maps share: a name of their own, one text, and a default. */
export abstract class Setting extends BaseField {
  declare private default: unknown;

  override get isSetting(): boolean {
    return true;
  }

  /** Checks a default that is a value or a text, and gives a value that a load may keep. */
  protected abstract fromDefault(given: unknown): unknown;

  /** Checks the default and claims the names. A subclass calls it once it is whole. */
  protected register(isSound: boolean): void {
    const { default: given, defaultFrom } = this.options;
    if (defaultFrom) this.place.plan.computes = true;
    try {
      if (defaultFrom && given !== undefined) {
        fault(this, "has both a default and a defaultFrom: keep one", "option");
      } else if (isSound && given !== undefined) this.default = this.fromDefault(given);
    } catch (error) {
      fault(this, `has a default that ${complaint(error)}`, "option");
    }
    claim(this);
  }

  /** Whether an answer that came under this field's name is its own. */
  takes({ entry, name }: Found, _reading: Reading): boolean {
    // The environment also answers with `A__B` for `A_B`, but an `env` option may have named that.
    return !entry.variable || !!name.exact || !this.place.plan.variables.has(entry.variable);
  }

  /** Finds the winning text. */
  protected lookUp(load: Load, reading: Reading): Awaitable<Reading> {
    if (reading.names.length) return find(load.sources, reading, queryOf(reading), takes);
    reading.found = reading.given?.[0];
    return reading;
  }

  /** Gives a reading that no source sets its default, or reports it as missing. */
  protected useDefault(load: Load, reading: Reading): void {
    const { default: given, defaultFrom } = this.options;
    if (defaultFrom) {
      reading.waitsFor = DEFAULTS;
      if (reading.at.build.pass < DEFAULTS) return;
      this.computeDefault(load, reading, defaultFrom);
      reading.waitsFor = 0;
    } else if (given === undefined) fail(load, reading, "");
    // The items of a collection share this field, and must not share a value.
    else reading.settle("default", reading.at.item ? this.fromDefault(given) : this.default);
    if (!reading.failed) load.observe?.(reading);
  }

  private computeDefault(load: Load, reading: Reading, run: (config: never) => unknown): void {
    // An optional() around the field has asked already.
    const result = reading.parsed ?? compute(load, reading, "defaultFrom", run);
    if (reading.failed) return;
    if (result === undefined || result === null) {
      fail(load, reading, "");
      return;
    }
    try {
      const isOpened = result instanceof Secret && this.place.secret;
      const value = this.fromDefault(isOpened ? result.reveal() : result);
      const text = this.format(value);
      if (reading.isFromSecret && PRINTED_SECRET.test(text ?? "")) {
        refuse("holds a Secret as text: call its reveal()");
      }
      if (text !== undefined && typeof this.fromDefault(text) !== typeof value) {
        refuse(`is not of the type ${this.type}`);
      }
      reading.settle("default", value);
    } catch (error) {
      const reason = `has a computed default that ${complaint(error)}`;
      fail(load, reading, () => new BadValue(reason, locate(load, reading)));
    }
  }
}
