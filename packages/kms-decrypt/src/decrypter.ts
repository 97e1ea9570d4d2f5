import { type Call, type Progress, Refusal } from "@flatpack/aws-client";
import { embedsCiphertext } from "./ciphertext.ts";
import { Kms } from "./client.ts";
import type { Envelope } from "./envelope.ts";
import { BadCiphertext } from "./errors.ts";
import type { Context, KmsDecryptOptions } from "./options.ts";
import { waitFor } from "./wait-for.ts";

/** As many as one load reads at once, and fewer than the SDK's 50 sockets. */
const MAX_CALLS = 32;
const MAX_CACHED = 1024;

/** How long a read may take. */
type Patience = Pick<Call, "deadline" | "timeout">;

/** A call, and how many reads wait for it. */
interface Shared {
  controller: AbortController;
  progress: Progress;
  plaintext: Promise<Uint8Array>;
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
  /** What KMS decrypted, be it a text or a data key, the least recently used first. */
  readonly #cache = new Map<string, Uint8Array>();
  /** The calls that a new read may join. */
  readonly #joinable = new Map<string, Shared>();
  readonly #open = new Set<Shared>();
  readonly #queue: (() => void)[] = [];
  #running = 0;

  constructor(options: KmsDecryptOptions) {
    this.#kms = new Kms(options);
  }

  /** The text in an envelope, or in the base64 of a ciphertext of KMS's own. */
  async decrypt(
    ciphertext: string | Envelope,
    context?: Context,
    signal?: AbortSignal,
    patience: Patience = {},
  ): Promise<string> {
    const isDirect = typeof ciphertext === "string";
    const base64 = isDirect ? ciphertext : ciphertext.wrappedKey.toString("base64");
    const bytes = await this.#ask(base64, context, signal, patience);
    return textOf(isDirect ? bytes : ciphertext.open(bytes, context));
  }

  close(): void {
    for (const { controller } of this.#open) controller.abort();
    this.#joinable.clear();
    this.#cache.clear();
    this.#kms.destroy();
  }

  async #ask(
    base64: string,
    context: Context | undefined,
    signal: AbortSignal | undefined,
    patience: Patience,
  ): Promise<Uint8Array> {
    // With the context in it, the cache cannot answer a request that KMS would refuse.
    const id = JSON.stringify([base64, context]);
    const cached = this.#cache.get(id);
    if (cached !== undefined) return this.#remember(id, cached);

    const shared = this.#joinable.get(id) ?? this.#start(id, base64, context, patience);
    shared.waiters++;
    try {
      return await waitFor(shared.plaintext, signal, () => this.#kms.unanswered(shared.progress));
    } finally {
      // A call that outlasted one read may be stuck, so later reads make a call of their own.
      if (this.#joinable.get(id) === shared) this.#joinable.delete(id);
      if (--shared.waiters === 0 && this.#open.delete(shared)) shared.controller.abort();
    }
  }

  #start(id: string, base64: string, context: Context | undefined, patience: Patience): Shared {
    const controller = new AbortController();
    // A read that joins may have a later deadline, so the call goes on until the last one leaves.
    const deadline = patience.deadline && Number.POSITIVE_INFINITY;
    const call = { signal: controller.signal, deadline, timeout: patience.timeout, progress: {} };
    const plaintext = this.#inTurn(call, () =>
      this.#kms.decrypt(Buffer.from(base64, "base64"), context, call),
    )
      // Copied, because the SDK's bytes are a view of a pool that would stay in memory whole.
      .then((bytes) => this.#remember(id, new Uint8Array(bytes)))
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

  #remember(id: string, plaintext: Uint8Array): Uint8Array {
    this.#cache.delete(id);
    this.#cache.set(id, plaintext);
    if (this.#cache.size > MAX_CACHED) this.#cache.delete(this.#cache.keys().next().value ?? "");
    return plaintext;
  }
}
