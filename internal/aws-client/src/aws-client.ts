import { type Attempt, Failure, importClient, NoAnswer, retry } from "@flatpack/remote-source";
import { type Progress, Refusal } from "./refusal.ts";
import { type Command, hostOf, track } from "./track.ts";
import { refusalOf, unanswered, type Vocabulary } from "./wording.ts";

/** What is used here of a client of the SDK. A user's own may have `send` alone. */
export interface Sender {
  send(command: never, options: { abortSignal: AbortSignal }): unknown;
  destroy?(): void;
  config?: { region?(): Promise<string>; endpoint?: unknown };
}

/** What differs from one AWS service to the next. */
export interface Service<Sdk> extends Vocabulary {
  /** The package that `load` imports. */
  module: string;
  load(): Promise<Sdk>;
  create(sdk: Sdk, config: object): Sender;
}

/** One call, which its owner can follow and cancel. A load's options supply all but `progress`. */
export interface Call {
  signal?: AbortSignal | undefined;
  /** Until when it is retried, on the clock of `Date.now()`. Without one, only the SDK retries. */
  deadline?: number | undefined;
  /** Set if the user chose the time-out. */
  timeout?: number | undefined;
  progress?: Progress;
}

/** One operation of a service. */
interface Operation<Sdk, Output, Result> {
  /** Its name in an IAM policy: `kms:Decrypt`. */
  action: string;
  command(sdk: Sdk): Command<Output>;
  /** Takes what is needed from the answer, or `undefined` if that is not there. */
  result(output: Output): Result | undefined;
}

/** With the SDK's 50 sockets, requests that get no answer would hold up their replacements. */
const AGENT = { maxSockets: Number.POSITIVE_INFINITY };

/** The client of one service. It imports the SDK on first use, retries, and words each failure. */
export class AwsClient<Sdk> {
  readonly #service: Service<Sdk>;
  readonly #supplied: Sender | undefined;
  readonly #resource: string | undefined;
  #own: Promise<Sender> | undefined;
  #place: { region?: string; endpoint?: unknown } | undefined;

  /** If `resource` is an ARN, its region is used when the SDK finds none. */
  constructor(service: Service<Sdk>, supplied: Sender | undefined, resource?: string) {
    this.#service = service;
    this.#supplied = supplied;
    this.#resource = resource;
  }

  /** Where the calls go. The SDK tells its part only asynchronously, so that needs a first call. */
  get place(): object {
    const { AWS_PROFILE, AWS_REGION, AWS_ENDPOINT_URL } = this.#supplied ? {} : process.env;
    const { region = AWS_REGION, endpoint = AWS_ENDPOINT_URL } = this.#place ?? {};
    return { profile: AWS_PROFILE, region, endpoint };
  }

  /** Calls until there is an answer, a failure that no retry mends, or no time left. */
  async send<Output, Result>(
    { signal, deadline, timeout, progress = {} }: Call,
    { action, command, result }: Operation<Sdk, Output, Result>,
  ): Promise<Result> {
    const word = (error: unknown): Refusal =>
      error instanceof Failure
        ? new Refusal(error.message)
        : refusalOf(error, this.#service, action, progress);

    const attempt = async ({ signal: abortSignal, hedge }: Attempt): Promise<Output> => {
      const sdk = await importClient(this.#service.module, this.#service.load);
      abortSignal.throwIfAborted();
      const client = await this.#client(sdk);
      abortSignal.throwIfAborted();
      const request = command(sdk);
      track(request, progress, word, deadline ? hedge : undefined);
      return (await client.send(request as never, { abortSignal })) as Output;
    };

    const output = await retry(attempt, {
      signal,
      deadline: deadline ?? Number.POSITIVE_INFINITY,
      timeout,
      classify: (error) => (deadline ? word(error).fault : "final"),
    }).catch((error) => {
      throw error instanceof NoAnswer ? this.unanswered(progress) : word(error);
    });
    // Any server that answers 200 with a JSON object satisfies the SDK.
    const found = result(output);
    if (found !== undefined) return found;
    const from = progress.address ?? this.#service.name;
    throw new Refusal(`the answer from ${from} is empty; check the endpoint`);
  }

  /** Why a call had not ended when its caller gave up. */
  unanswered(progress: Progress): Refusal {
    return unanswered(this.#service, progress);
  }

  /** Abort the pending calls first, or the SDK retries them on new sockets. */
  destroy(): void {
    this.#own?.then(
      (client) => client.destroy?.(),
      () => {},
    );
    this.#own = undefined;
  }

  async #client(sdk: Sdk): Promise<Sender> {
    if (!this.#supplied) this.#own ??= this.#create(sdk);
    const client = this.#supplied ?? ((await this.#own) as Sender);
    const { region, endpoint } = client.config ?? {};
    this.#place ??= {
      region: await region?.(),
      endpoint: typeof endpoint === "function" ? hostOf(await endpoint()) : undefined,
    };
    return client;
  }

  async #create(sdk: Sdk): Promise<Sender> {
    const config = { requestHandler: { httpAgent: AGENT, httpsAgent: AGENT } };
    const client = this.#service.create(sdk, config);
    const region = /^arn:[^:]+:[^:]+:([^:]+):/.exec(this.#resource ?? "")?.[1];
    const isMissing = ({ message }: Error): boolean => message === "Region is missing";
    if (!region || !(await client.config?.region?.().then(() => false, isMissing))) return client;
    return this.#service.create(sdk, { ...config, region });
  }
}
