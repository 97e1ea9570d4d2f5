import type { Awaitable } from "../../contracts/awaitable.ts";
import { cut, toEnv } from "../../contracts/key.ts";
import type { Infer } from "../../contracts/reader.ts";
import type { Load } from "../../load/load.ts";
import { flatten, type Reading } from "../../load/reading.ts";
import type { Found } from "../../lookup/source.ts";
import { findOverridden } from "../../report/overridden.ts";
import { isNested } from "../../sources/entry.ts";
import { type Piece, splitMap } from "../../values/members.ts";
import { formatObject } from "../json-text.ts";
import type { CollectionOptions } from "../options.ts";
import { placeholder } from "../placeholder.ts";
import { siteOf } from "../site.ts";
import { Collection, type CollectionReading } from "./collection.ts";

class MapField extends Collection {
  get type(): string {
    return "map";
  }

  override reads(rest: string): boolean {
    return !rest || rest.startsWith("_");
  }

  split(text: string, separator?: string): Piece[] {
    return splitMap(text, separator);
  }

  identify(name: string): string {
    return toEnv(name);
  }

  itemOf(path: string[], isField: (rest: string) => boolean): string | undefined {
    // A store's own folder is the entry, and so is what stands before a doubled underscore.
    const [folder = "", ...inside] =
      path.length > 1 ? path : (path[0] ?? "").split(/(?<=[^_])__(?=[^_])/);
    if (inside.length && isField(`_${toEnv(inside.join("_"))}`)) return folder;
    // In a flat name, the longest field that fits decides.
    const rest = toEnv(path.join("_"));
    for (let end = rest.indexOf("_", 1); end > 0; end = rest.indexOf("_", end + 1)) {
      if (isField(rest.slice(end))) return cut(path, rest.slice(0, end))[0].join("/");
    }
    // A group may be given as JSON on the entry's own name.
    return folder && (isField("") || this.item.base.fields) ? path.join("/") : undefined;
  }

  /** A nested object adds to what earlier sources set, so the search goes on. */
  override takes(found: Found, reading: CollectionReading): boolean {
    if (!super.takes(found, reading)) return false;
    if (isNested(found.entry)) reading.objects.push(found);
    return !isNested(found.entry);
  }

  /** An overridden `TOKENS_A_FILE` must be known to supply `TOKENS_A` too, or it would be an entry. */
  protected readRest(load: Load, reading: Reading): Awaitable<unknown> {
    return load.sources.list.length > 1 && findOverridden(load, flatten(reading));
  }

  protected arrange(): void {}

  protected assemble(values: unknown[], nameOf: (index: number) => string): object {
    return Object.fromEntries(values.map((value, index) => [nameOf(index), value]));
  }

  override format(value: unknown): string | undefined {
    const names = Object.keys(value ?? {}).sort();
    return formatObject(
      value,
      names.map((name) => [name, this.item]),
    );
  }
}

/** A record: from a JSON object, `a:1,b:2`, `a=1,b=2`, or one key for each entry (`LABELS_TEAM`). */
export function map<I>(
  item: I,
  options?: CollectionOptions<Readonly<Record<string, NoInfer<Infer<I>>>>>,
): Record<string, Infer<I>> {
  return placeholder({
    helper: "flatpack.map",
    options: options ?? {},
    item,
    bind: (...where) => new MapField(siteOf(...where), item, "NAME"),
  });
}
