import { setMaxListeners } from "node:events";
import type * as Sdk from "@aws-sdk/client-kms";
import { type Progress, Refusal, refusalOf, unanswered } from "./errors.ts";
import type { Context } from "./options.ts";

const TIMEOUT_MS = 10_000;

/** One request, which its owner can follow and cancel. */
export interface Call {
  signal: AbortSignal;
  progress: Progress;
}

/** What both operations take. */
interface Request {
  keyId: string | undefined;
  context: Context | undefined;
}

/**
 * Waits for `work` until `signal` aborts, or for ten seconds if there is none. The SDK has no
 * time-out of its own, and does not notice an abort while it looks for credentials.
 */
export function waitFor<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  giveUp: () => Refusal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = signal ? undefined : setTimeout(onAbort, TIMEOUT_MS);
    function onAbort(): void {
      reject(giveUp());
    }
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    });
    if (!signal) return;
    if (signal.aborted) return onAbort();
    // Many reads may share a signal, and Node 20 warns at the eleventh listener.
    setMaxListeners(0, signal);
    signal.addEventListener("abort", onAbort, { once: true });
  });
}

async function loadSdk(): Promise<typeof Sdk> {
  try {
    return await import("@aws-sdk/client-kms");
  } catch {
    throw new Refusal("@aws-sdk/client-kms could not be loaded; check that it is installed");
  }
}

/** Inside the SDK's retries, and after it has found the credentials. */
const EACH_ATTEMPT = { step: "finalizeRequest", priority: "low" } as const;

/** Notes the address and the failure of each attempt, for a caller that gives up before the SDK. */
function tracker(progress: Progress) {
  return <Args extends { request: unknown }, Result>(next: (args: Args) => Promise<Result>) =>
    (args: Args): Promise<Result> => {
      const { hostname, port } = args.request as { hostname: string; port?: number };
      progress.address = port ? `${hostname}:${port}` : hostname;
      return next(args).catch((error) => {
        progress.failure = error;
        throw error;
      });
    };
}

/** The two operations of KMS. It imports the SDK on first use, and leaves retries to it. */
export class Kms {
  readonly #supplied: Pick<Sdk.KMSClient, "send"> | undefined;
  #own: Sdk.KMSClient | undefined;

  constructor(client: Pick<Sdk.KMSClient, "send"> | undefined) {
    this.#supplied = client;
  }

  decrypt(ciphertext: Uint8Array, { keyId, context }: Request, call: Call): Promise<Uint8Array> {
    return this.#send("kms:Decrypt", call, async (sdk, client) => {
      const input = { CiphertextBlob: ciphertext, KeyId: keyId, EncryptionContext: context };
      const command = new sdk.DecryptCommand(input);
      command.middlewareStack.add(tracker(call.progress), EACH_ATTEMPT);
      return (await client.send(command, { abortSignal: call.signal })).Plaintext;
    });
  }

  encrypt(plaintext: Uint8Array, { keyId, context }: Request, call: Call): Promise<Uint8Array> {
    return this.#send("kms:Encrypt", call, async (sdk, client) => {
      const input = { Plaintext: plaintext, KeyId: keyId, EncryptionContext: context };
      const command = new sdk.EncryptCommand(input);
      command.middlewareStack.add(tracker(call.progress), EACH_ATTEMPT);
      return (await client.send(command, { abortSignal: call.signal })).CiphertextBlob;
    });
  }

  /** Abort the pending calls first, or the SDK retries them on new sockets. */
  destroy(): void {
    this.#own?.destroy();
    this.#own = undefined;
  }

  async #send(
    action: string,
    { signal, progress }: Call,
    run: (sdk: typeof Sdk, client: Pick<Sdk.KMSClient, "send">) => Promise<Uint8Array | undefined>,
  ): Promise<Uint8Array> {
    const sdk = await loadSdk();
    if (signal.aborted) throw unanswered(action, progress);
    let bytes: Uint8Array | undefined;
    try {
      if (!this.#supplied) this.#own ??= new sdk.KMSClient({});
      bytes = await run(sdk, this.#supplied ?? (this.#own as Sdk.KMSClient));
    } catch (error) {
      throw refusalOf(error, action, progress);
    }
    // Any server that answers 200 with a JSON object satisfies the SDK.
    if (bytes?.length) return bytes;
    throw new Refusal(`the answer from ${progress.address ?? "KMS"} is empty; check the endpoint`);
  }
}
