import type { Outcome } from "../outcome.ts";
import { importPeer } from "../sources/import-peer.ts";
import { failure } from "../text/failure.ts";
import { UsageError } from "../usage-error.ts";
import { readPlaintext } from "./read-plaintext.ts";

/** The options of `encrypt`. */
export interface EncryptOptions {
  keyId: string;
  context?: string[];
}

function contextOf(pairs: string[]): Record<string, string> {
  const context = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ""] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!name) throw new UsageError(`--context takes name=value, but was given "${pair}"`);
    if (context.has(name)) throw new UsageError(`--context sets "${name}" twice`);
    context.set(name, value);
  }
  return Object.fromEntries(context);
}

/** Encrypts standard input and prints the `kms:` text. */
export async function encrypt({ keyId, context }: EncryptOptions): Promise<Outcome> {
  if (!keyId) throw new UsageError("--key-id needs the ID, ARN or alias of a KMS key");
  const encryptionContext = context && contextOf(context);
  const { kmsEncrypt } = await importPeer(
    "encrypt",
    "kms-decrypt",
    import("@flatpack/kms-decrypt"),
  );
  const plaintext = await readPlaintext();
  try {
    return { code: 0, stdout: `${await kmsEncrypt(plaintext, { keyId, encryptionContext })}\n` };
  } catch (error) {
    return { code: 1, stderr: failure((error as Error).message) };
  }
}
