import type { IncomingMessage, ServerResponse } from "node:http";
import { devNull } from "node:os";
import { json } from "node:stream/consumers";
import { type Listener, startHttp } from "@flatpack/test-servers";

export const CREDENTIALS = {
  accessKeyId: "dummy-access-key",
  secretAccessKey: "dummy-secret-key",
  sessionToken: "dummy-session-token",
};

/** The settings of a real client for a loopback server. */
export function configFor(endpoint: string) {
  return { endpoint, region: "us-east-1", credentials: { ...CREDENTIALS } };
}

/** Variables in which a default client can find nothing but this endpoint and dummy credentials. */
export function envFor(endpoint: string): Record<string, string | undefined> {
  const inherited = Object.keys(process.env).filter((name) => name.startsWith("AWS_"));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
    AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
  };
}

export type Answer = [status: number, body: object];

/** The wire protocol that the three services share, for what moto cannot do: fail, stall, count. */
export abstract class FakeAws<Body> {
  readonly requests: Body[] = [];
  /** The region that each request was signed for. */
  readonly regions: string[] = [];
  /** Answers every request with this error. */
  failure: { type: string; message?: string; status?: number } | undefined;
  listener!: Listener;
  #gate: Promise<void> | undefined;

  protected abstract answer(body: Body): Answer;

  async listen(): Promise<this> {
    this.listener = await startHttp((request, response) => {
      this.#serve(request, response).catch(() => response.destroy());
    });
    return this;
  }

  /** Holds the requests that arrive until the returned function is called. */
  hold(): () => void {
    let release = (): void => {};
    this.#gate = new Promise((resolve) => {
      release = resolve;
    });
    return release;
  }

  /** Fails every request until the returned function is called. */
  interrupt(): () => void {
    this.failure = { type: "InternalFailure", status: 500 };
    return () => {
      this.failure = undefined;
    };
  }

  stop(): Promise<void> {
    return this.listener.stop();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = (await json(request)) as Body;
    this.regions.push(request.headers.authorization?.split("/")[2] ?? "");
    this.requests.push(body);
    await this.#gate;
    const { type, message, status = 400 } = this.failure ?? {};
    const [code, answer] = type ? [status, { __type: type, message }] : this.answer(body);
    response.writeHead(code, { "Content-Type": "application/x-amz-json-1.1" });
    response.end(JSON.stringify(answer));
  }
}
