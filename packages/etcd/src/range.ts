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
