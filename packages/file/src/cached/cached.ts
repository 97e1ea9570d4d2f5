import { type Awaitable, andThen, type Getter, type SnapshotOptions } from "@flatpack/core";
import { DEFAULT_TIMEOUT } from "@flatpack/traverse";
import { eachLoad } from "../each-load.ts";
import { ageOf, isOf, recent, spanOf } from "./choose.ts";
import { readCopy } from "./copy-file.ts";
import type { SourceCopy } from "./format.ts";
import { type CachedOptions, checkOptions } from "./options.ts";
import { Reminder } from "./reminder.ts";
import { Saver } from "./save.ts";
import { Visit } from "./visit.ts";

/**
 * When to stop waiting for a source. With a copy that can stand in, enough time is kept to decrypt
 * and validate it. Without one, only enough to report both causes.
 */
function cutoffOf(copy: SourceCopy | string, deadline = Date.now() + DEFAULT_TIMEOUT): number {
  const isWhole =
    typeof copy !== "string" &&
    copy.views.every(({ answers }) => !answers.some(({ withheld }) => withheld));
  const left = deadline - Date.now();
  return deadline - (isWhole ? Math.min(left * 0.3, 2000) : Math.min(left * 0.3, 100));
}

/**
 * Keeps on disk what the app last read from a source or chain, and boots from that copy, with a
 * hint, when the source cannot be reached in time. A denial is never covered up.
 */
export function cached(getter: Getter, options: CachedOptions): Getter {
  if (typeof getter?.get !== "function") {
    throw new TypeError("cached needs a source: write cached(consulGetter(), { path })");
  }
  const { location, maxAge, secrets } = checkOptions(options);
  const saver = new Saver(location, secrets);
  const reminder = new Reminder(maxAge);
  /** The sources that have answered a load of this process. */
  const live = new Set<Getter>();

  return eachLoad(getter, {
    start: () => ({ copy: readCopy(location.path), visits: [] as Visit[] }),
    layer(source, stateOfLoad, position) {
      let lastHint: string | undefined;

      function snapshot(given: SnapshotOptions = {}): Awaitable<Getter> {
        const { copy, visits } = stateOfLoad();
        const load = reminder.isDue ? { ...given, reload: false } : given;
        const stored = recent(copy, position, maxAge);
        // A source may know its whole identity only once it has tried to connect.
        const find = (): SourceCopy | string =>
          typeof stored === "string" || isOf(stored, source)
            ? stored
            : "is of another source, address or prefix";
        // A watch that holds the source's own values keeps them: the copy may be older.
        const mayFallBack = !(given.reload && live.has(source));
        const visit = new Visit(source, {
          name: location.name,
          cutoff: mayFallBack ? cutoffOf(stored, given.deadline) : Infinity,
          find: mayFallBack ? find : undefined,
          onUse(used, { reason }) {
            // A watch passes on a hint once, but only if its words stay the same.
            if (!given.reload) lastHint = undefined;
            lastHint ??= `${source.name ?? "source"}: is out of reach, so the copy ${location.name} is used, which is ${spanOf(ageOf(used))} old: ${reason}`;
            given.hint?.(lastHint);
            reminder.retrySoon();
          },
        });
        if (!visits.length) {
          given.onLoaded?.(() => {
            for (const one of visits) if (one?.recorders.length) live.add(one.source);
            if (!load.reload) reminder.isDue = false;
            return saver.save(visits, load);
          });
        }
        visits[position] = visit;
        return visit.open(load);
      }

      return {
        snapshot,
        get: (key, hints) =>
          andThen(snapshot({ signal: hints?.signal, deadline: hints?.deadline }), (view) =>
            view.get(key, hints),
          ),
        keys: source.keys && (() => andThen(snapshot(), (view) => view.keys?.() ?? [])),
      };
    },
    watch: getter.watch && reminder.around(getter.watch.bind(getter)),
    close() {
      reminder.close();
      return getter.close?.();
    },
  });
}
