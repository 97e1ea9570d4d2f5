import {
  type Awaitable,
  andThen,
  chain,
  type Getter,
  type SnapshotOptions,
  SourceError,
  treeGetter,
} from "@flatpack/core";
import type { Document, Parse } from "./document.ts";
import { fileStore } from "./file-store.ts";
import { checkOptions, type DocumentOptions } from "./options.ts";
import { sectionOf } from "./section.ts";
import { valueStore } from "./value-store.ts";

/** The source that the function `caller` gives: it reads and parses its documents at each load. */
export function documentGetter(caller: string, parse: Parse, options: DocumentOptions): Getter {
  checkOptions(options, caller);
  const { section, optional } = options;
  const store = options.source ? valueStore(options) : fileStore(options, caller);
  const { name, identity, watch, close } = store;

  /** One view for each document, so that a load can tell which overrode which. */
  function viewOf(documents: Document[]): Getter {
    const views = documents.flatMap((document) => {
      const tree = sectionOf(parse(document), section);
      return tree ? [treeGetter(tree, { name: document.name, exclusive: true })] : [];
    });
    if (views.length > 1) return chain(...views);
    if (views[0] || optional) return views[0] ?? treeGetter({ value: new Map() }, { name });
    throw new SourceError(`has no section ${JSON.stringify(section)}`, { origin: name });
  }

  const snapshot = (load: SnapshotOptions = {}): Awaitable<Getter> =>
    andThen(store.read(load), viewOf);

  return {
    name,
    identity: section === undefined ? identity : `${identity} [${section}]`,
    exclusive: true,
    snapshot,
    get: (key, hints) => andThen(snapshot(hints), (view) => view.get(key, hints)),
    keys: () => andThen(snapshot(), (view) => view.keys?.() ?? []),
    ...(watch && { watch }),
    ...(close && { close }),
  };
}
