import { Failure } from "@flatpack/remote-source";
import type { IKeyValue, IRangeRequest, IRangeResponse } from "etcd3";
import { TOO_LARGE, toFailure } from "./errors.ts";
import type { Range } from "./range.ts";

const MAX_KEYS = 100_000;
const PAGE_KEYS = 10_000;
/** A page with fewer bytes can double and still fit gRPC's default limit of 4 MiB. */
const SMALL_PAGE = 1 << 20;

function sizeOf(pairs: IKeyValue[]): number {
  return pairs.reduce((size, { key, value }) => size + key.length + value.length, 0);
}

/** Reads a range at one revision: in one request if it fits in a reply, else in pages. */
export async function read(
  range: Range,
  request: (request: IRangeRequest) => Promise<IRangeResponse>,
): Promise<IKeyValue[]> {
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
