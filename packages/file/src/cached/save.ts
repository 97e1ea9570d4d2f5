import { type Awaitable, andThen, type SnapshotOptions } from "@flatpack/core";
import type { Location } from "@flatpack/file-watch";
import { all, attempt } from "@flatpack/traverse";
import { secretReads } from "./answers.ts";
import { better, isOf } from "./choose.ts";
import { readCopy, writeCopy } from "./copy-file.ts";
import type { Copy } from "./format.ts";
import type { Request } from "./recorder.ts";
import type { Visit } from "./visit.ts";

/** Writes the copy after each load that found no problem. */
export class Saver {
  readonly #location: Location;
  readonly #secrets: boolean;
  /** What the loads so far have asked, by source and view. */
  readonly #asked: Request[][][] = [];

  constructor(location: Location, secrets: boolean) {
    this.#location = location;
    this.#secrets = secrets;
  }

  /** Never fails: the load has all that it needs. */
  save(visits: Visit[], { signal, hint, reload }: SnapshotOptions): Awaitable<void> {
    const completed = visits.flatMap((visit, position) =>
      visit.recorders.map((recorder, at) =>
        attempt(
          () =>
            andThen(
              visit.ask({ signal }, (timed) =>
                recorder.complete(this.#asked[position]?.[at] ?? [], timed),
              ),
              () => true,
            ),
          () => false,
        ),
      ),
    );
    return andThen(all(completed), (results) => {
      const fault = results.includes(false)
        ? "the source did not list its keys"
        : this.#write(visits, !!reload);
      if (fault) hint?.(`${this.#location.name}: the copy for outages was not written: ${fault}`);
    });
  }

  #write(visits: Visit[], isReload: boolean): string | undefined {
    const reads = visits.flatMap(({ recorders }) =>
      recorders.flatMap(({ reads }) => [...reads.values()]),
    );
    const withheld = secretReads(this.#secrets ? [] : reads);
    const onDisk = readCopy(this.#location.path);
    const old: Copy = typeof onDisk === "string" ? [] : onDisk;
    const copy: Copy = Array.from(visits, (visit: Visit | undefined, position) => {
      const before = old[position] ?? null;
      if (!visit?.recorders.length) return before;
      const { source, readAt, recorders } = visit;
      this.#asked[position] = recorders.map((recorder) =>
        recorder.telling().map(({ key, options }) => ({ key, options })),
      );
      const views = recorders.map((recorder) => recorder.toCopy(withheld));
      const { name, identity, prefix } = source;
      const fresh = { name, identity, prefix, readAt, views };
      return before && isOf(before, fresh) ? better(before, fresh, isReload) : fresh;
    });
    const isSame = copy.length === old.length && copy.every((one, at) => one === old[at]);
    return isSame ? undefined : writeCopy(this.#location.path, copy);
  }
}
