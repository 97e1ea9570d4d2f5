import { credentialsIn, REDACTED, scrub } from "@flatpack/disclosure";
import { isPlain, leavesOf } from "@flatpack/traverse";
import { Secret } from "../fields/secret-value.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";

/** Thousands of messages, each searched for thousands of secrets, would outlast any time-out. */
const MAX_SCRUBS = 500_000;
const MAX_SEARCHES = 20_000_000;

type IsWithheld = (reading: Reading, found: Found | undefined) => boolean;

/** The strings and long numbers inside a value. A short number would blot out every one like it. */
function textsIn(value: unknown): string[] {
  const membersOf = (inner: object): unknown[] | undefined => {
    if (inner instanceof Secret) return [inner.reveal()];
    return Array.isArray(inner) || isPlain(inner) ? Object.values(inner) : undefined;
  };
  return leavesOf(value, membersOf)
    .filter((leaf) => typeof leaf === "string" || (typeof leaf === "number" && leaf > 999))
    .map(String);
}

/** A text, and what it is inside or outside a URL. */
function encodingsOf(text: string): string[] {
  try {
    return [
      text,
      encodeURIComponent(text),
      decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25")),
    ];
  } catch {
    return [text];
  }
}

/** Every form in which other people's code is likely to repeat a withheld text. */
function formsOf(text: string, value: unknown): string[] {
  const isScalar = typeof value !== "object" || value instanceof URL;
  return [
    text,
    ...encodingsOf(text.trim()),
    JSON.stringify(text).slice(1, -1),
    ...Array.from(text.matchAll(/[[:,]\s*"([^"]+)"(?!\s*:)/g), ([, inner = ""]) => inner),
    ...(isScalar ? [String(value ?? "")] : textsIn(value)),
  ];
}

/** The texts that one load must keep out of everything that it says. */
export class Secrets {
  /** Longest first. */
  texts: string[] = [];
  /** Those that are unusual enough to be looked for in other values. */
  #telling: string[] = [];
  #scrubs = 0;
  #searches = 0;
  #version = "";

  /** Gathers them again if more has been read. */
  update(load: Load, isWithheld: IsWithheld): this {
    const version = `${load.readings.length} ${load.overrode.size} ${load.stage}`;
    if (version === this.#version || this.#scrubs > MAX_SCRUBS) return this;
    this.#version = version;
    this.#scrubs += load.stage ? load.readings.length / 10 : 0;
    const texts = new Set<string>();
    const telling = new Set<string>();
    const add = (forms: string[], shortest: number): void => {
      for (const form of forms) {
        if (form) texts.add(form);
        if (form.length >= shortest && !/^(true|false)$/i.test(form)) telling.add(form);
      }
    };
    for (const reading of load.readings) {
      const { field, found, parsed } = reading;
      if (!field.isSetting) continue;
      // What only its name marks may be an ordinary word, as the value of SORT_KEY is.
      const shortest = field.place.secret || field.options.sensitive ? 4 : 6;
      const given = found?.entry.value ?? field.options.default ?? (reading.state && parsed);
      const text = typeof given === "object" && !(given instanceof URL) ? "" : String(given ?? "");
      add(credentialsIn(text).flatMap(encodingsOf), 6);
      // What a transform has made of it.
      if (reading.value instanceof Secret && reading.value.reveal() !== parsed)
        add(textsIn(reading.value), 6);
      // `maxTokens = 30` is no secret, and would blot out every 30.
      const isNumber = !found && !field.place.secret && /^(number|boolean)$/.test(typeof given);
      // The items of a very long collection are no longer there to speak for themselves.
      const speaksForItems = reading.hasForgotten && isWithheld(reading, undefined);
      if (speaksForItems || (!isNumber && isWithheld(reading, found))) {
        add(formsOf(text, parsed), shortest);
      }
      for (const lost of load.overrode.get(reading) ?? []) {
        if (isWithheld(reading, lost)) add([lost.entry.value], shortest);
      }
    }
    this.texts = [...texts].sort((a, b) => b.length - a.length);
    this.#telling = [...telling];
    return this;
  }

  /** Whether a value contains one of them. Past a bound on the work, it is taken to. */
  areIn(value: string): boolean {
    this.#searches += this.#telling.length * (1 + value.length / 200);
    return this.#searches > MAX_SEARCHES || this.#telling.some((text) => value.includes(text));
  }

  /** Removes them from a message. Past a bound on the work, nothing of it is left. */
  removeFrom(message: string): string {
    if (this.#scrubs > MAX_SCRUBS) return REDACTED;
    this.#scrubs += this.texts.length;
    return scrub(message, this.texts);
  }
}

const known = new WeakMap<Load, Secrets>();

export function secretsOf(load: Load, isWithheld: IsWithheld): Secrets {
  const secrets = known.get(load) ?? new Secrets();
  known.set(load, secrets);
  return secrets.update(load, isWithheld);
}
