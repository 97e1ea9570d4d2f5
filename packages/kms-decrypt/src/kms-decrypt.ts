import { Refusal } from "@flatpack/aws-client";
import {
  type Awaitable,
  andThen,
  BadValue,
  type Entry,
  type GetOptions,
  type Getter,
  type Key,
  SourceError,
  wrap,
} from "@flatpack/core";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { afterMarker, ciphertextOf, embedsCiphertext } from "./ciphertext.ts";
import { Decrypter } from "./decrypter.ts";
import { blamesValue } from "./errors.ts";
import { type Context, checkedContext, type KmsDecryptOptions } from "./options.ts";
import { siblingOf, suppliedBy } from "./sibling.ts";

const OPTIONS = ["client", "keyId", "encryptionContext", "requireEncrypted"];

/** Words a refusal for the operator. `bare` is a value that only `requireEncrypted` marks. */
function problemOf(refusal: Refusal, key: Key, entry: Entry, bare: boolean): Error {
  const isBadValue = blamesValue(refusal);
  const through = entry.key ? ` from ${entry.key.asEnv()}` : "";
  const doubt = bare && isBadValue ? "must be a KMS ciphertext, not plaintext, and " : "";
  const reason = `${doubt}could not be decrypted${through}: ${refusal.message}`;
  const options = { key, origin: entry.origin, cause: refusal };
  if (isBadValue) return new BadValue(reason, options);
  return new SourceError(reason, { ...options, outage: refusal.isOutage });
}

function place(key: Key, entry: Entry): string {
  return (entry.key ?? key).asEnv() + (entry.origin ? ` (${entry.origin})` : "");
}

/**
 * Decrypts, with AWS KMS, the values of a source or chain that look like `kms:<base64>`, and lets
 * `DB_KMS_PASSWORD` supply the secret `db.password`. Until it meets an encrypted value it stays
 * synchronous and does not import the SDK.
 */
export function kmsDecrypt(getter: Getter, options: KmsDecryptOptions = {}): Getter {
  const { encryptionContext, requireEncrypted } = options;
  const decrypter = new Decrypter(options);
  // Middleware has no word of its own in a load, so this goes with each secret that it lets by.
  const doubt: Pick<Entry, "hint"> = {};
  hintAtUnknownOption("is read by kmsDecrypt, which", options, OPTIONS, {
    hint: (hint) => Object.assign(doubt, { hint }),
  });

  function contextOf(key: Key): Context | undefined {
    if (typeof encryptionContext !== "function") return checkedContext(encryptionContext);
    let context: unknown;
    try {
      context = encryptionContext(key);
    } catch (error) {
      throw new Refusal(`encryptionContext threw ${error}`);
    }
    return checkedContext(context);
  }

  function decrypt(key: Key, entry: Entry, hints: GetOptions, bare = false): Awaitable<Entry> {
    if (hints.peek) return { ...entry, value: "(encrypted)", sensitive: true };
    const fail = (error: unknown): never => {
      throw error instanceof Refusal ? problemOf(error, key, entry, bare) : error;
    };
    try {
      return decrypter
        .decrypt(ciphertextOf(entry.value), contextOf(key), hints.signal, hints)
        .then((value) => ({ ...doubt, ...entry, value, sensitive: true }), fail);
    } catch (error) {
      return fail(error);
    }
  }

  function open(
    key: Key,
    entry: Entry | undefined,
    hints: GetOptions,
  ): Awaitable<Entry | undefined> {
    if (!entry?.value) return entry;
    if (afterMarker(entry.value) !== undefined) return decrypt(key, entry, hints);
    if (embedsCiphertext(entry.value)) {
      if (hints.peek) return decrypt(key, entry, hints);
      const reason =
        "has a ciphertext inside other text; a value must be kms:<base64> alone, so encrypt all of it or give each item a key of its own";
      throw new BadValue(reason, { key, origin: entry.origin });
    }
    if (!hints.secret) return entry;
    return requireEncrypted ? decrypt(key, entry, hints, true) : { ...doubt, ...entry };
  }

  return wrap(getter, {
    get(key, hints, next) {
      const direct = (): Awaitable<Entry | undefined> =>
        andThen(next(key, hints), (entry) => open(key, entry, hints));
      if (!hints.secret) return direct();
      const sibling = siblingOf(key);
      return andThen(next(sibling, { ...hints, allowEmpty: false }), (found) => {
        if (!found) return direct();
        const entry = { ...found, key: found.key ?? sibling };
        if (hints.peek) return decrypt(key, entry, hints);
        return andThen(next(key, { ...hints, peek: true, allowEmpty: false }), (rival) => {
          if (!rival) return decrypt(key, entry, hints);
          const both = `${place(key, rival)} and ${place(sibling, entry)}`;
          throw new BadValue(`is set twice: ${both}; remove one`, { key });
        });
      });
    },
    keys: (keys) => keys.flatMap((key) => [key, ...suppliedBy(key)]),
    close: () => decrypter.close(),
  });
}
