import { printable } from "@flatpack/disclosure";
import { brand } from "../contracts/brand.ts";
import type { Key } from "../contracts/key.ts";

/** Where a problem is, and what lies behind it. */
export interface ProblemOptions {
  key?: Key | undefined;
  /** The name that the operator types. Defaults to `key.asEnv()`. */
  variable?: string | undefined;
  origin?: string | undefined;
  cause?: unknown;
}

/** One thing that is wrong with a configuration: the base of the classes in `ConfigError.errors`. */
export abstract class Problem extends Error {
  /** The field, where one applies. */
  readonly key: Key | undefined;
  /** The name that the operator types, such as `APP_DATABASE_PORT`. */
  readonly variable: string | undefined;
  /** The place, such as `.env:3`. */
  readonly origin: string | undefined;
  /** What is wrong, worded to follow the variable's name. */
  readonly reason: string;

  constructor(reason: string, options: ProblemOptions = {}) {
    const { key, origin, cause, variable = key?.asEnv() || undefined } = options;
    const message = variable
      ? `${variable} ${reason}${origin ? ` (${origin})` : ""}`
      : `${origin ? `${origin}: ` : ""}${reason}`;
    super(printable(message), cause === undefined ? undefined : { cause });
    this.key = key;
    this.variable = variable && printable(variable);
    this.origin = origin && printable(origin);
    this.reason = printable(reason);
  }

  toJSON(): Record<string, string | undefined> {
    const { name, variable, origin, reason, message } = this;
    return { name, key: this.key?.toString(), variable, origin, reason, message };
  }
}

/** A required field that no source sets. */
export class Missing extends Problem {}

/** A value that its field cannot take. */
export class BadValue extends Problem {}

/** A fault in the shape, found before any source is read. */
export class BadType extends Problem {
  /** What was found: `Map`, `empty array`, `cycle`, `duplicate name` and so on. */
  readonly kind: string;

  constructor(reason: string, options: ProblemOptions & { kind: string }) {
    super(reason, options);
    this.kind = options.kind;
  }

  override toJSON(): Record<string, string | undefined> {
    return { ...super.toJSON(), kind: this.kind };
  }
}

/** A field with no value to take a type from, or one that cannot be written. */
export class NoReflection extends Problem {}

/** A refusal by `validate()` or another hook. */
export class Invalid extends Problem {}

/** A key that no field reads, under `strict`. */
export class UnknownKey extends Problem {}

/** A source that could not be read; with a `key`, one value that it could not supply. */
export class SourceError extends Problem {
  /** The source could not be reached, or did not answer in time. False for a denial. */
  readonly outage: boolean;

  constructor(reason: string, options: ProblemOptions & { outage?: boolean | undefined } = {}) {
    super(reason, options);
    this.outage = options.outage ?? false;
  }
}

// The names are spelled out because a minifier renames classes.
for (const [name, type] of Object.entries({
  Problem,
  Missing,
  BadValue,
  BadType,
  NoReflection,
  Invalid,
  UnknownKey,
  SourceError,
})) {
  type.prototype.name = name;
  brand(type, name);
}
