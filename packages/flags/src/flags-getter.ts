import { type Entry, type GetOptions, type Getter, Key } from "@flatpack/core";
import { NAME, readSwitch, readValue } from "./read-flags.ts";
import { asFlag, type Flag, scan } from "./scan.ts";

/** Options of `flagsGetter`. */
export interface FlagsGetterOptions {
  /** The arguments, without the program's name. Defaults to the process's own. */
  args?: readonly string[] | undefined;
}

/** The start of `-pS3cret`, as mysql takes a password, or of `--password:s3cret`. */
const RUN_TOGETHER =
  /^-[a-zA-Z](?![a-zA-Z]*[._-])(?=.*[^a-z])|^--[\w.-]*(?:password|secret|token|key):/;

function ownArgs(): string[] {
  const [, script, ...args] = globalThis.process?.argv ?? [];
  // Under `node --eval` there is no script, and the arguments start in its place.
  return script?.startsWith("-") ? [script, ...args] : args;
}

function viewOf(args: readonly string[]): Getter {
  const flags = scan(args);
  const byName = new Map<string, Flag[]>();
  for (const flag of flags) {
    const name = flag.key.asEnv();
    if (!byName.get(name)?.push(flag)) byName.set(name, [flag]);
  }
  /** The places of arguments that look like flags, but follow one that lacks its value. */
  const meantAsValues = new Set<number>();
  /** Flags that may have a value run into their name, by what is listed in their place. */
  const runTogether = new Map<string, Flag[]>();
  const asked = new Set<string>();

  function listedAs(flag: Flag): Key {
    const start = RUN_TOGETHER.exec(flag.typed)?.[0];
    if (!start) return flag.key;
    const cut = `${start}...`;
    runTogether.set(cut, [...(runTogether.get(cut) ?? []), flag]);
    return new Key([cut]);
  }

  function get(key: Key, options: GetOptions = {}): Entry | undefined {
    const isUnknown = (flag: Flag): boolean =>
      !asked.has(flag.key.asEnv()) && !meantAsValues.has(flag.index);
    if (runTogether.get(String(key))?.some(isUnknown))
      return { value: "...", origin: NAME, variable: String(key) };
    if (options.type) asked.add(key.asEnv()).add(`NO_${key.asEnv()}`);
    const own = byName.get(key.asEnv()) ?? [];
    if (options.type === "boolean") {
      const negated = byName.get(`NO_${key.asEnv()}`)?.at(-1);
      const last = own.at(-1);
      if (negated && negated.index > (last?.index ?? -1)) return readSwitch(negated, key);
      // An earlier `--no-debug` was overridden, and so is not an unknown flag.
      return last && { ...readSwitch(last, key), key: negated?.key };
    }
    if (!own.length) return undefined;
    for (const { attached, next, index } of own) {
      if (options.type && (attached ?? next) === undefined) meantAsValues.add(index + 1);
    }
    const entry = readValue(own, key, options);
    // In `--password -x7q`, reporting `-x7q` as an unknown flag would show the password.
    if (own.some(({ index }) => meantAsValues.has(index))) entry.used = true;
    return entry;
  }

  return { get, keys: () => Array.from(byName.values(), ([first]) => listedAs(first as Flag)) };
}

/**
 * Reads command-line flags: `--database-max-conns 5` or `--database.maxConns=5`, `--debug` and
 * `--no-debug`. The field's type decides whether a flag takes the next word.
 */
export function flagsGetter(options: FlagsGetterOptions = {}): Getter {
  const isOptions = typeof options === "object" && options && !Array.isArray(options);
  if (!isOptions || Object.keys(options).some((name) => name !== "args")) {
    throw new TypeError("flagsGetter takes one option: write flagsGetter({ args })");
  }
  const { args } = options;
  if (
    args !== undefined &&
    !(Array.isArray(args) && args.every((arg) => typeof arg === "string"))
  ) {
    throw new TypeError("flagsGetter needs an array of strings for args");
  }
  const snapshot = (): Getter => viewOf(args ?? ownArgs());
  return {
    name: NAME,
    exclusive: true,
    spell: (key) => asFlag(key.asEnv()),
    snapshot,
    get: (key, hints) => snapshot().get(key, hints),
    keys: () => snapshot().keys?.() ?? [],
  };
}
