import { isUtf8 } from "node:buffer";
import { createInterface } from "node:readline";
import { UsageError } from "../usage-error.ts";

/** What `kmsEncrypt` takes. */
const MAX_BYTES = 786_000;
/** A byte-order mark and a Windows line end. */
const MAX_DROPPED = 5;

/** What is typed, unseen. It ends at Ctrl-D and not at Enter, so a pasted key is taken whole. */
async function readTyped(): Promise<Buffer> {
  // With no output stream, nothing is echoed.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  terminal.on("SIGINT", () => process.kill(process.pid, "SIGINT"));
  process.stderr.write("Type the secret, then Enter and Ctrl-D. It will not be shown.\n");
  let text = "";
  for await (const line of terminal) text += `${line}\n`;
  return Buffer.from(text);
}

/** What is piped in, or enough of it to know that it is too much. */
async function readPiped(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_BYTES + MAX_DROPPED) break;
  }
  return Buffer.concat(chunks);
}

/** Standard input, without the byte-order mark and the line end that `echo` or an editor adds. */
export async function readPlaintext(): Promise<string> {
  const bytes = await (process.stdin.isTTY ? readTyped() : readPiped());
  const text = new TextDecoder().decode(bytes).replace(/\r?\n$/, "");
  if (bytes.length > MAX_BYTES && Buffer.byteLength(text) > MAX_BYTES) {
    throw new UsageError(`standard input is over the limit of ${MAX_BYTES} bytes`);
  }
  if (!isUtf8(bytes)) throw new UsageError("standard input is not UTF-8; encode binary as base64");
  if (!text) throw new UsageError("standard input is empty; pipe the secret into the command");
  return text;
}
