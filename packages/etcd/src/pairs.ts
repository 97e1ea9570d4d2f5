import { isUtf8 } from "node:buffer";
import type { Pair } from "@flatpack/remote-source";
import type { IKeyValue } from "etcd3";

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
