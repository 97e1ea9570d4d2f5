import { REDACTED } from "@flatpack/disclosure";
import { isPlain } from "@flatpack/traverse";
import { brand } from "../contracts/brand.ts";

const COMPARED_AS: unique symbol = Symbol.for("flatpack.comparedAs");

/** Equal only to itself, like a symbol, but it can be printed. */
type Token = () => void;

/** One meaningless token for each value that has been compared. It stays empty outside tests. */
const tokens = new Map<unknown, Token>();

let uses = 0;

/** Rises whenever a secret is revealed or printed, which tells whether a function has used one. */
export function countUses(): number {
  return uses;
}

/** A form that is the same for equal values. It throws for one whose content cannot be seen. */
function canonical(value: unknown): unknown {
  if (value instanceof Secret) return ["Secret", canonical(value.reveal())];
  if (typeof value === "function") throw new TypeError();
  if (typeof value !== "object" || !value) return `${typeof value} ${String(value)}`;
  if (value instanceof URL || value instanceof RegExp) return ["text", String(value)];
  if (value instanceof Date) return ["Date", value.getTime()];
  if (Symbol.iterator in value) return ["items", ...Array.from(value as unknown[], canonical)];
  const names = Object.keys(value).sort();
  if (!names.length && !isPlain(value)) throw new TypeError();
  return names.map((name) => [name, canonical((value as Record<string, unknown>)[name])]);
}

function tokenOf(this: Secret<unknown>): Token {
  let form: unknown = this.reveal();
  try {
    form = JSON.stringify(canonical(form));
  } catch {
    // An opaque or circular value is equal only to itself.
  }
  if (!tokens.has(form)) tokens.set(form, () => {});
  return tokens.get(form) as Token;
}

/**
 * A value that only `reveal()` shows: not `String`, JSON, `inspect` or `structuredClone`. Test
 * libraries find two of them equal if their values are.
 */
export class Secret<T = string> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
    // Deep equality sees only what is own and enumerable.
    Object.defineProperty(this, COMPARED_AS, { enumerable: true, get: tokenOf });
  }

  /** The value itself. */
  reveal(): T {
    uses++;
    return this.#value;
  }

  toString(): string {
    uses++;
    return REDACTED;
  }

  toJSON(): string {
    return REDACTED;
  }
}
Object.defineProperties(Secret.prototype, {
  [Symbol.for("nodejs.util.inspect.custom")]: { value: Secret.prototype.toString },
  // toMatchObject passes over symbols, but it compares what two objects iterate.
  [Symbol.iterator]: {
    value(this: Secret<unknown>): Iterator<Token> {
      return [tokenOf.call(this)].values();
    },
  },
});
brand(Secret, "Secret");
