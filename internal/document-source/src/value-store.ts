import { andThen, chain, type Entry, Key, type SnapshotOptions, SourceError } from "@flatpack/core";
import { decode } from "@flatpack/file-watch";
import { layersOf } from "@flatpack/traverse";
import { Document } from "./document.ts";
import { MAX_BYTES, TOO_LARGE } from "./limits.ts";
import type { ValueOptions } from "./options.ts";
import type { Store } from "./store.ts";

/** A document that is one value in another source. */
export function valueStore({ source, key: given, optional }: ValueOptions): Store {
  const key = typeof given === "string" ? new Key(given.split("/").filter(Boolean)) : given;
  const label = key.path.join("/");
  // A chain gives every answer as an entry with an origin, and takes an empty one as unset.
  const holder = chain(source);
  const name = `${holder.name} ${label}`;

  function documentsOf(entry: Entry | undefined, { warn, hint }: SnapshotOptions): Document[] {
    if (!entry) {
      if (optional) return [];
      throw new SourceError("is not set", { origin: name });
    }
    const place = entry.origin ?? holder.name;
    const origin = place?.endsWith(label) ? place : `${place} ${entry.variable ?? label}`;
    if (Buffer.byteLength(entry.value) > MAX_BYTES) throw new SourceError(TOO_LARGE, { origin });
    if (entry.warning) warn?.(`${origin}: ${entry.warning}`);
    if (entry.hint) hint?.(`${origin}: ${entry.hint}`);
    return [new Document(decode(entry.value, { origin }), origin, hint, entry.sensitive)];
  }

  const read = (options: SnapshotOptions) =>
    andThen(holder.snapshot?.(options) ?? holder, (view) => {
      const { signal, deadline, timeout } = options;
      // The document may hold secrets, which a source such as a cache has to know.
      const hints = { signal, deadline, timeout, sensitive: true, type: "document" };
      return andThen(view.get(key, hints), (entry) =>
        documentsOf(entry as Entry | undefined, options),
      );
    });

  const places = layersOf(source).map((layer) => layer.identity ?? layer.name);
  const identity = `${places.join(", ")} ${label}`;
  return { name, identity, read, watch: holder.watch, close: holder.close };
}
