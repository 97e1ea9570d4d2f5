import { Failure } from "@flatpack/remote-source";
import type {
  CallContext,
  IOptions,
  IRangeRequest,
  IRangeResponse,
  KVClient,
  Namespace,
  WatchClient,
} from "etcd3";
import { EXPIRED_TOKEN, NOT_ETCD } from "./errors.ts";

export type WatchStream = Awaited<ReturnType<WatchClient["watch"]>>;

/** The calls that this source makes. Each ends when its signal aborts, and at no other time-out. */
export interface Connection {
  range(request: IRangeRequest, signal: AbortSignal): Promise<IRangeResponse>;
  watch(signal: AbortSignal): Promise<WatchStream>;
  /** The source has a user and password, but the server did not want them. */
  isAuthOff?: boolean;
}

type CallOptions = NonNullable<Parameters<KVClient["range"]>[1]>;
export type Interceptor = NonNullable<CallOptions["interceptors"]>[number];

/** A status that etcd3 neither retries nor counts against the host's circuit breaker. */
const FAILED_PRECONDITION = 9;

/** How a call is made. */
interface Manner {
  /** The member may answer from its own copy, even without a leader. */
  serializable?: boolean;
  /** Sent in place of the client's own. */
  token?: string;
  /** Called when etcd no longer accepts the token. */
  onExpired?(): void;
}

/** Ties a gRPC call to a signal, which etcd3 cannot do, and sends what etcd3 has no option for. */
export function intercept(
  signal: AbortSignal,
  { serializable, token, onExpired }: Manner = {},
): Interceptor {
  return (options, nextCall) => {
    const call = nextCall(options);
    const start = call.start.bind(call);
    const cancel = (): void => call.cancelWithStatus(FAILED_PRECONDITION, "cancelled");
    call.start = (shared, listener) => {
      const metadata = shared.clone();
      // Without it, a member that has lost its leader stalls reads and keeps watches quiet.
      if (!serializable) metadata.set("hasleader", "true");
      if (token) metadata.set("token", token);
      start(metadata, {
        ...listener,
        onReceiveStatus(status) {
          signal.removeEventListener("abort", cancel);
          let { code, details } = status;
          // A reply that is too large is read again in pages; the host is not at fault.
          if (details.includes("larger than max")) code = FAILED_PRECONDITION;
          // etcd3 must not see these words. It would repeat the call for ever with our token, and
          // with its own it would wait on itself for ever if its breaker is half open.
          if (/invalid auth token|revision of auth store is old/.test(details)) {
            details = EXPIRED_TOKEN;
            onExpired?.();
          }
          for (const sent of metadata.get("token"))
            details = details.replaceAll(`${sent}`, "[redacted]");
          listener?.onReceiveStatus?.({ ...status, code, details });
        },
      });
      if (signal.aborted) cancel();
      else signal.addEventListener("abort", cancel);
    };
    return call as ReturnType<Interceptor>;
  };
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

  /** The options of a call replace the client's, so its own interceptors are listed again. */
  function callOptions(
    context: CallContext,
    signal: AbortSignal,
    serializable?: boolean,
  ): CallOptions {
    const own = typeof defaults === "function" ? defaults(context) : defaults;
    const interceptors = own?.interceptors ?? grpcOptions?.interceptors ?? [];
    const ours = intercept(signal, { serializable, token, onExpired: () => forgetToken(client) });
    return { deadline: Infinity, interceptors: [...interceptors, ours] };
  }

  return {
    async range(params, signal) {
      const context = { service: "KV", method: "range", isStream: false, params } as const;
      const reply = await client.kv.range(
        params,
        callOptions(context, signal, params.serializable),
      );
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
