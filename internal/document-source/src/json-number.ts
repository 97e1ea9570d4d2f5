const RADIX = /^0(?:x[\da-fA-F]{1,256}|o[0-7]{1,256}|b[01]{1,256})$/;
const DECIMAL = /^(?:\+|(-))?(?=\.?\d)(0|[1-9]\d*)?(?:\.(\d*))?([eE][+-]?\d+)?$/;

/**
 * A YAML or TOML number in JSON's spelling, with no digit lost: `0xFF` is `255`, `+.5` is `0.5`.
 * Anything else gives `undefined`, and so does `010`, which is 8 or 10 or a postal code.
 */
export function jsonNumber(text: string): string | undefined {
  if (RADIX.test(text)) return BigInt(text).toString();
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign = "", whole = "0", fraction, exponent = ""] = parts;
  return `${sign}${whole}${fraction ? `.${fraction}` : ""}${exponent}`;
}
