import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { KMSClient, type KMSClientConfig } from "@aws-sdk/client-kms";
import { type Listener, startHttp } from "@flatpack/test-servers";

export const CREDENTIALS = {
  accessKeyId: "dummy-access-key",
  secretAccessKey: "dummy-secret-key",
  sessionToken: "dummy-session-token",
};

/** A real client for a loopback server. */
export function clientFor(endpoint: string, config: KMSClientConfig = {}): KMSClient {
  return new KMSClient({
    endpoint,
    region: "us-east-1",
    credentials: { ...CREDENTIALS },
    ...config,
  });
}

interface Body {
  CiphertextBlob?: string;
  Plaintext?: string;
  KeyId?: string;
  EncryptionContext?: Record<string, string>;
}

interface Sealing {
  keyId?: string;
  context?: Record<string, string>;
}

/** KMS's wire protocol, for what moto does not do: check the key, fail, stall and count. */
export class FakeKms {
  readonly requests: Body[] = [];
  /** Answers every request with this error. */
  failure: { type: string; message?: string; status?: number } | undefined;
  listener!: Listener;
  client!: KMSClient;
  readonly #sealed = new Map<string, Sealing & { plaintext: string }>();
  #gate: Promise<void> | undefined;

  static async start(): Promise<FakeKms> {
    const kms = new FakeKms();
    kms.listener = await startHttp((request, response) => {
      kms.#serve(request, response).catch(() => response.destroy());
    });
    kms.client = clientFor(kms.listener.address);
    return kms;
  }

  /** The bare base64 of a new ciphertext. */
  seal(plaintext: string | Uint8Array, sealing: Sealing = {}): string {
    const blob = Buffer.concat([Buffer.of(1, 2), randomBytes(150)]).toString("base64");
    this.#sealed.set(blob, { ...sealing, plaintext: Buffer.from(plaintext).toString("base64") });
    return blob;
  }

  /** A new `kms:` value. */
  value(plaintext: string | Uint8Array, sealing?: Sealing): string {
    return `kms:${this.seal(plaintext, sealing)}`;
  }

  /** Holds the requests that arrive until the returned function is called. */
  hold(): () => void {
    let release = (): void => {};
    this.#gate = new Promise((resolve) => {
      release = resolve;
    });
    return release;
  }

  async stop(): Promise<void> {
    this.client.destroy();
    await this.listener.stop();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = (await json(request)) as Body;
    this.requests.push(body);
    await this.#gate;
    const [status, answer] = this.#answer(body);
    response.writeHead(status, { "Content-Type": "application/x-amz-json-1.1" });
    response.end(JSON.stringify(answer));
  }

  #answer({ CiphertextBlob = "", Plaintext, KeyId, EncryptionContext }: Body): [number, object] {
    if (this.failure) {
      const { type, message, status = 400 } = this.failure;
      return [status, { __type: type, message }];
    }
    if (Plaintext) {
      const sealing = { keyId: KeyId, context: EncryptionContext };
      return [200, { CiphertextBlob: this.seal(Buffer.from(Plaintext, "base64"), sealing) }];
    }
    const sealed = this.#sealed.get(CiphertextBlob);
    if (!sealed || !isDeepStrictEqual(sealed.context, EncryptionContext)) {
      return [400, { __type: "InvalidCiphertextException" }];
    }
    if (KeyId && KeyId !== sealed.keyId) return [400, { __type: "IncorrectKeyException" }];
    return [200, { Plaintext: sealed.plaintext }];
  }
}
