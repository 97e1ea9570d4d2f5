import { embedsCiphertext } from "./ciphertext.ts";
import { type Call, Kms, waitFor } from "./client.ts";
import { BadCiphertext, type Progress, Refusal, unanswered } from "./errors.ts";
import type { Context, KmsDecryptOptions } from "./options.ts";

/** As many as one load reads at once, and fewer than the SDK's 50 sockets. */
const MAX_CALLS = 32;
const MAX_CACHED = 1024;

/** A call, and how many reads wait for it. */
interface Shared {
  controller: AbortController;
  progress: Progress;
  plaintext: Promise<string>;
  waiters: number;
}

function textOf(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new BadCiphertext(
      "its plaintext is not UTF-8 text; encode binary data before encrypting it",
    );
  }
  if (!embedsCiphertext(text)) return text;
  throw new BadCiphertext("its plaintext holds another ciphertext; encrypt a value only once");
}

/** Decrypts with as few calls as it can: equal requests share one, and results are kept. */
export class Decrypter {
  readonly #kms: Kms;
  readonly #keyId: string | undefined;
  /** Plaintexts, the least recently used first. */
  readonly #cache = new Map<string, string>();
  /** The calls that a new read may join. */
  readonly #joinable = new Map<string, Shared>();
  readonly #open = new Set<Shared>();
  readonly #queue: (() => void)[] = [];
  #running = 0;

  constructor({ client, keyId }: KmsDecryptOptions) {
    this.#kms = new Kms(client);
    this.#keyId = keyId;
  }

  async decrypt(base64: string, context?: Context, signal?: AbortSignal): Promise<string> {
    // With the context in it, the cache cannot answer a request that KMS would refuse.
    const id = JSON.stringify([base64, context]);
    const cached = this.#cache.get(id);
    if (cached !== undefined) return this.#remember(id, cached);

    const shared = this.#joinable.get(id) ?? this.#start(id, base64, context);
    shared.waiters++;
    try {
      const giveUp = (): Refusal => unanswered("kms:Decrypt", shared.progress);
      return await waitFor(shared.plaintext, signal, giveUp);
    } finally {
      // A call that outlasted one read may be stuck, so later reads make a call of their own.
      if (this.#joinable.get(id) === shared) this.#joinable.delete(id);
      if (--shared.waiters === 0 && this.#open.delete(shared)) shared.controller.abort();
    }
  }

  close(): void {
    for (const { controller } of this.#open) controller.abort();
    this.#joinable.clear();
    this.#cache.clear();
    this.#kms.destroy();
  }

  #start(id: string, base64: string, context: Context | undefined): Shared {
    const controller = new AbortController();
    const call: Call = { signal: controller.signal, progress: {} };
    const plaintext = this.#inTurn(call, () =>
      this.#kms.decrypt(Buffer.from(base64, "base64"), { keyId: this.#keyId, context }, call),
    )
      .then((bytes) => this.#remember(id, textOf(bytes)))
      .finally(() => this.#open.delete(shared));
    const shared: Shared = { controller, progress: call.progress, plaintext, waiters: 0 };
    this.#joinable.set(id, shared);
    this.#open.add(shared);
    return shared;
  }

  /** Runs `send` once a place is free. An abort frees the place even if the SDK is stuck. */
  async #inTurn<T>({ signal }: Call, send: () => Promise<T>): Promise<T> {
    if (this.#running < MAX_CALLS) this.#running++;
    else await new Promise<void>((start) => this.#queue.push(start));
    try {
      return await waitFor(send(), signal, () => new Refusal("the source was closed"));
    } finally {
      const next = this.#queue.shift();
      if (next) next();
      else this.#running--;
    }
  }

  #remember(id: string, plaintext: string): string {
    this.#cache.delete(id);
    this.#cache.set(id, plaintext);
    if (this.#cache.size > MAX_CACHED) this.#cache.delete(this.#cache.keys().next().value ?? "");
    return plaintext;
  }
}
