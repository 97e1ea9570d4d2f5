import { scale, TOO_LARGE } from "./numbers.ts";
import { refuse } from "./refusal.ts";

/** A number of bytes: `kB` is 1000 and `KiB` is 1024. */
export function parseBytes(text: string, bareUnit = ""): number {
  const [, amount = "", unit = "", prefix = "", binary] =
    /^(\d+(?:_\d+)*(?:\.\d+)?|\.\d+) *(?:bytes?|(([kmgtp])(i)?b?)|b)?$/i.exec(
      /\d$/.test(text) ? text + bareUnit : text,
    ) ?? refuse("is not a size, such as 512, 10MB or 1GiB");
  // Docker and the JVM read 512m as MiB; Kubernetes reads it as about half a byte.
  if (/^[mgtp]$/.test(unit)) refuse("has an unclear unit: write it as in MB or MiB");
  const power = prefix ? "kmgtp".indexOf(prefix.toLowerCase()) + 1 : 0;
  const [size, isExact] = scale(amount, (binary ? 1024n : 1000n) ** BigInt(power));
  const value = isExact ? Number(size) : refuse("is not a whole number of bytes");
  return Number.isSafeInteger(value) ? value : refuse(TOO_LARGE);
}
