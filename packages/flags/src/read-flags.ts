import { BadValue, type Entry, type GetOptions, type Key } from "@flatpack/core";
import { isHarmless, withoutCredentials } from "@flatpack/disclosure";
import type { Flag } from "./scan.ts";

/** What reports call this source, and the origin of its values. */
export const NAME = "flags";

const FALSE = /^(?:false|no|off|0)$/i;
const SEEN_BY_PS =
  "holds a secret, and ps shows flags to other users; give it in a variable or a file";

function refusal(reason: string, { typed }: Flag, key: Key): BadValue {
  return new BadValue(reason, { key, variable: typed, origin: NAME });
}

/** The last of `--debug`, `--debug=false` and `--no-debug`. The next word is never its value. */
export function readSwitch(flag: Flag, key: Key): Entry {
  const { typed, attached, next } = flag;
  const entry: Entry = { value: attached ?? "true", origin: NAME, variable: typed };
  if (flag.key.asEnv() !== key.asEnv()) {
    if (attached !== undefined) throw refusal("takes no value", flag, key);
    return { ...entry, value: "false", key: flag.key };
  }
  if (attached === undefined && next && FALSE.test(next)) {
    entry.hint = `is true, since a switch does not take the next word; write ${typed}=${next}`;
  }
  return entry;
}

function textOf(flag: Flag, key: Key, type: string | undefined): string {
  // With no type, the read is not for a field: it asks whether the flag is there.
  const text = flag.attached ?? flag.next ?? (type ? undefined : "true");
  if (text !== undefined) return text;
  throw refusal(`needs a value; write ${flag.typed}=VALUE if it starts with a dash`, flag, key);
}

/** The items of a repeated flag: each is one item of a list, or one `name=value` of a map. */
function membersOf(flags: Flag[], key: Key, type: string): NonNullable<Entry["members"]> {
  const members = new Map<string, string>();
  for (const flag of flags) {
    const text = textOf(flag, key, type);
    const mark = text.search(/[:=]/);
    if (type === "list") members.set(String(members.size), text);
    else if (mark > 0 && !text.startsWith("{"))
      members.set(text.slice(0, mark), text.slice(mark + 1));
    else throw refusal("needs one name=value each time that it is repeated", flag, key);
  }
  return Array.from(members, ([name, text]) => ({ name, text, origin: NAME }));
}

/** Whether `ps` would show a secret itself, and not its file's path or its ciphertext. */
function exposes(key: Key, value: string, { secret, sensitive, type }: GetOptions): boolean {
  const name = key.asEnv();
  if (/(?:^|_)(?:FILE|PATH)$/.test(name) || value.startsWith("kms:")) return false;
  // A group is sensitive if any of its fields is, given here or not.
  const isSensitive = sensitive && type !== "group" && !isHarmless(name, value);
  return secret || isSensitive || withoutCredentials(value) !== value;
}

/** The value of a flag that takes one. The last wins, but a list or map collects them all. */
export function readValue(flags: Flag[], key: Key, options: GetOptions): Entry {
  const { type } = options;
  const texts = flags.map((flag) => textOf(flag, key, type));
  const value = texts.at(-1) as string;
  const entry: Entry = { value, origin: NAME, variable: flags.at(-1)?.typed };
  if (flags.length > 1 && (type === "list" || type === "map")) {
    entry.members = membersOf(flags, key, type);
    const pairs = entry.members.map(({ name, text }) => [name, text]);
    entry.value = JSON.stringify(type === "list" ? texts : Object.fromEntries(pairs));
  }
  if (exposes(key, value, options)) entry.hint = SEEN_BY_PS;
  return entry;
}
