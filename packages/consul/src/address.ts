import { Failure } from "@flatpack/remote-source";
import type { ConsulGetterOptions } from "./options.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where the agent is. */
interface Address {
  /** For messages: it holds no user or password. */
  label: string;
  baseUrl: string;
  secure: boolean;
  socketPath?: string;
}

function isSslOn(text: string | undefined): boolean {
  if (!text || /^(0|f|false)$/i.test(text)) return false;
  if (/^(1|t|true)$/i.test(text)) return true;
  throw new Failure("CONSUL_HTTP_SSL must be true or false");
}

/** Finds the agent from the options and the environment, with no I/O. */
export function resolveAddress(options: ConsulGetterOptions, env: Environment): Address {
  const given = (options.address || env.CONSUL_HTTP_ADDR || "127.0.0.1:8500").trim();
  const [, written, rest = given] = /^(\w+):\/\/(.*)$/s.exec(given) ?? [];
  const scheme = written?.toLowerCase();
  // As in Consul's own tools, `http://` does not undo a request for TLS.
  const secure = scheme === "https" || Boolean(options.tls) || isSslOn(env.CONSUL_HTTP_SSL?.trim());
  const protocol = secure ? "https:" : "http:";
  if (scheme === "unix" && rest) {
    return { label: given, baseUrl: `${protocol}//localhost/v1`, secure, socketPath: rest };
  }

  const text = `${protocol}//${rest}`;
  // An `@` after a slash is a password that was not escaped, and would be taken for a path.
  const isUsable = /^(https?)?$/.test(scheme ?? "") && !/^\/|[?#]|\/.*@/.test(rest);
  if (!isUsable || !URL.canParse(text)) {
    // It is not quoted back, since it may hold a password or token.
    const place = options.address ? "the address" : "CONSUL_HTTP_ADDR";
    throw new Failure(`${place} must be host:port, http://…, https://… or unix:///path`);
  }
  const url = new URL(text);
  if (!scheme && !/^[^/]*:\d+(\/|$)/.test(rest)) url.port = secure ? "8501" : "8500";
  const path = url.pathname.replace(/\/+$/, "");
  url.pathname = `${path}/v1`;
  return { label: url.origin + path, baseUrl: url.href, secure };
}
