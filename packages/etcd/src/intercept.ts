import type { KVClient } from "etcd3";
import { EXPIRED_TOKEN } from "./errors.ts";

export type CallOptions = NonNullable<Parameters<KVClient["range"]>[1]>;
export type Interceptor = NonNullable<CallOptions["interceptors"]>[number];

/** A status that etcd3 neither retries nor counts against the host's circuit breaker. */
const FAILED_PRECONDITION = 9;

/** Who a call is made as. */
interface Login {
  /** Sent in place of the client's own. */
  token?: string;
  /** Called when etcd no longer accepts the token. */
  onExpired?(): void;
}

/** Ties a gRPC call to a signal, which etcd3 cannot do, and sends what etcd3 has no option for. */
export function intercept(signal: AbortSignal, { token, onExpired }: Login = {}): Interceptor {
  return (options, nextCall) => {
    const call = nextCall(options);
    const start = call.start.bind(call);
    const cancel = (): void => call.cancelWithStatus(FAILED_PRECONDITION, "cancelled");
    call.start = (shared, listener) => {
      const metadata = shared.clone();
      // Without it, a member that has lost its leader stalls reads and keeps watches quiet.
      metadata.set("hasleader", "true");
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
