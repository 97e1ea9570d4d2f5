import { Failure } from "@flatpack/remote-source";
import type {
  CallContext,
  IOptions,
  IRangeRequest,
  IRangeResponse,
  Namespace,
  WatchClient,
} from "etcd3";
import { NOT_ETCD } from "./errors.ts";
import { type CallOptions, intercept } from "./intercept.ts";

export type WatchStream = Awaited<ReturnType<WatchClient["watch"]>>;

/** The calls that this source makes. Each ends when its signal aborts, and at no other time-out. */
export interface Connection {
  range(request: IRangeRequest, signal: AbortSignal): Promise<IRangeResponse>;
  watch(signal: AbortSignal): Promise<WatchStream>;
}

/** The options that a client was made with. etcd3 marks them protected and has no accessor. */
export function optionsOf(client: Namespace): IOptions {
  return (client as unknown as { options: IOptions }).options;
}

/** Makes a client that logs in by itself do so again. This too is not in its public interface. */
function forgetToken(client: Namespace): void {
  type Internals = { pool: { authenticator: { invalidateMetadata(): void } } };
  (client as unknown as Internals).pool.authenticator.invalidateMetadata();
}

/** Calls through the raw gRPC methods: etcd3's builders drop the revision and `__proto__` keys. */
export function connectionOver(client: Namespace, token?: string): Connection {
  const { defaultCallOptions: defaults, grpcOptions } = optionsOf(client);
  const login = { token, onExpired: () => forgetToken(client) };

  /** The options of a call replace the client's, so its own interceptors are listed again. */
  function callOptions(context: CallContext, signal: AbortSignal): CallOptions {
    const own = typeof defaults === "function" ? defaults(context) : defaults;
    const interceptors = own?.interceptors ?? grpcOptions?.interceptors ?? [];
    return { deadline: Infinity, interceptors: [...interceptors, intercept(signal, login)] };
  }

  return {
    async range(params, signal) {
      const context = { service: "KV", method: "range", isStream: false, params } as const;
      const reply = await client.kv.range(params, callOptions(context, signal));
      // An empty message decodes as a reply with no keys, which must not pass for an empty prefix.
      if (!reply.header) throw new Failure(NOT_ETCD, "final");
      return reply;
    },
    watch: (signal) =>
      client.watchClient.watch(
        callOptions({ service: "Watch", method: "watch", isStream: true }, signal),
      ),
  };
}
