import { isUtf8 } from "node:buffer";
import { Failure, type Pair } from "@flatpack/remote-source";
import type { IKeyValue, IRangeRequest, IRangeResponse } from "etcd3";
import { TOO_LARGE, toFailure } from "./errors.ts";

const MAX_KEYS = 100_000;
const PAGE_KEYS = 10_000;
/** A page with fewer bytes can double and still fit gRPC's default limit of 4 MiB. */
const SMALL_PAGE = 1 << 20;

/** Sends one request. */
export type Request = (request: IRangeRequest) => Promise<IRangeResponse>;

/** What the loads and the watch of one source know together. */
export interface Seen {
  /** The highest revision of any answer or event. */
  revision: bigint;
}

/** The keys from `key` up to, and without, `range_end`. */
export interface Range {
  key: Buffer;
  range_end: Buffer;
}

/** Every key that starts with `prefix`. To etcd, a zero byte at either end means no bound. */
export function rangeOf(prefix: Buffer): Range {
  const last = prefix.findLastIndex((byte) => byte < 0xff);
  const end = last < 0 ? [0] : [...prefix.subarray(0, last), prefix.readUint8(last) + 1];
  return { key: prefix.length ? prefix : Buffer.of(0), range_end: Buffer.from(end) };
}

/**
 * Makes requests serializable, but never goes back in time: if the member is behind what a load or
 * the watch has seen, the cluster is asked. Otherwise a reload could miss the write that caused it.
 */
export function serializable(request: Request, seen: Seen): Request {
  return async (params) => {
    const floor = seen.revision;
    let reply = await request({ ...params, serializable: true });
    if (BigInt(reply.header.revision) < floor) reply = await request(params);
    const revision = BigInt(reply.header.revision);
    // If the cluster is behind too, the store was wiped or restored.
    if (revision < floor || revision > seen.revision) seen.revision = revision;
    return reply;
  };
}

function sizeOf(pairs: IKeyValue[]): number {
  return pairs.reduce((size, { key, value }) => size + key.length + value.length, 0);
}

/** Reads a range at one revision: in one request if it fits in a reply, else in pages. */
export async function read(range: Range, request: Request): Promise<IKeyValue[]> {
  const pages: IKeyValue[][] = [];
  let { key } = range;
  let revision: string | undefined;
  let limit = PAGE_KEYS;

  async function ask(options: IRangeRequest): Promise<IRangeResponse> {
    const reply = await request({ ...range, key, revision, ...options });
    if (Number(reply.count) > MAX_KEYS) {
      throw new Failure("the prefix holds more than the limit of 100,000 keys", "final");
    }
    // Later replies carry the store's newest revision, not the one that they were read at.
    revision ??= reply.header.revision;
    return reply;
  }

  for (;;) {
    const page = await ask({ limit }).catch((error) => {
      if (limit === 1 || toFailure(error).message !== TOO_LARGE) throw error;
    });
    if (!page) {
      const { count } = await ask({ count_only: true });
      limit = Math.ceil(Math.min(limit, Number(count) + 1) / 4);
      continue;
    }
    pages.push(page.kvs);
    const last = page.kvs.at(-1);
    if (!page.more || !last) return pages.length > 1 ? pages.flat() : page.kvs;
    key = Buffer.concat([last.key, Buffer.of(0)]);
    if (sizeOf(page.kvs) < SMALL_PAGE) limit = Math.min(limit * 2, PAGE_KEYS);
  }
}

/** Gives each key as text. Keys in etcd are bytes, so one that is not text is skipped. */
export function pairsOf(
  stored: IKeyValue[],
  prefix: Buffer,
  warn?: (message: string) => void,
): Pair[] {
  const folder = prefix.toString();
  const pairs: Pair[] = [];
  for (const { key, value } of stored) {
    const path = folder + key.toString("utf8", prefix.length);
    if (!path.includes("\uFFFD") || isUtf8(key.subarray(prefix.length))) {
      pairs.push({ path, value });
    } else {
      warn?.(`etcd: the key ${JSON.stringify(path)} is not UTF-8 text, so it is skipped`);
    }
  }
  return pairs;
}
