import { looksRandom, shorten } from "@flatpack/disclosure";
import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { UnknownKey } from "../errors/problem.ts";
import { typoFinder } from "../hints/typos.ts";
import type { Load } from "../load/load.ts";
import { secretsIn } from "./disclosure.ts";
import { nameToType, originOf } from "./locate.ts";
import { findOverridden } from "./overridden.ts";
import { byKnownName, findUnread, spellingOf } from "./unread.ts";

/** Notes the keys that no field reads, in the sources that belong to the app. */
export function noteUnusedKeys(load: Load): Awaitable<void> {
  // A hook that stopped early, or a source that failed, leaves keys unread that are not mistakes.
  const isSure = !load.sources.hasFailed && !load.isCutShort;
  const unread = andThen(findOverridden(load, load.readings), () =>
    findUnread(load, ({ view }) => isSure && view.exclusive),
  );
  return andThen(unread, (unused) => {
    if (!unused.length) return;
    const names = byKnownName(load.readings.filter(({ field }) => field.isSetting));
    const meant = typoFinder(names.keys());
    for (const found of unused) {
      load.unused.add(() => {
        const { key } = found.name;
        const origin = originOf(found);
        // A line of a key or a token that lost its quotes reads as a name.
        if (
          looksRandom(String(key)) ||
          found.entry.value === "=" ||
          secretsIn(load).areIn(String(key))
        ) {
          return new UnknownKey(
            "holds a name that is not a setting, and looks like part of a secret",
            { origin },
          );
        }
        const near = meant(key.asEnv());
        const reading = near && names.get(near);
        const hint = reading ? `; did you mean ${nameToType(reading, found.source)}?` : "";
        return new UnknownKey(`is not a setting${hint}`, {
          key,
          variable: shorten(spellingOf(found, near), 100),
          origin,
        });
      });
    }
  });
}
