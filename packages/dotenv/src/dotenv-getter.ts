import { type Awaitable, andThen, type Getter, type SnapshotOptions } from "@flatpack/core";
import { type FileWatcher, fileWatcher, locate } from "@flatpack/file-watch";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { type Content, contentOf, fill } from "./contents.ts";
import type { DotenvGetterOptions } from "./options.ts";
import { viewOf } from "./view.ts";

const OPTIONS = ["path", "optional", "expand", "env", "encoding"];

/**
 * Reads `.env`, or the files in `path`, at the time of each load. It works with `unmarshalSync`
 * and `watch`, and never writes to `process.env`.
 */
export function dotenvGetter(options: DotenvGetterOptions = {}): Getter {
  if (typeof options !== "object" || options instanceof URL || Array.isArray(options)) {
    throw new TypeError("dotenvGetter takes options: write dotenvGetter({ path })");
  }
  const { path = ".env" } = options;
  const locations = [path].flat().map((one) => locate(one, "dotenvGetter"));
  const name = locations.map((location) => location.name).join(", ");
  const paths = locations.map((location) => location.path);
  const read = (): Content[] => locations.map((location) => contentOf(location, options));
  let watcher: FileWatcher | undefined;
  // A pipe cannot be watched, and reading it again may ask its owner for a password. So a reload
  // takes what each pipe gave last.
  let pipes: (Content | undefined)[] = [];

  function snapshot(load: SnapshotOptions = {}): Awaitable<Getter> {
    hintAtUnknownOption("dotenvGetter", options, OPTIONS, load);
    const found = watcher ? watcher.whenSettled(name, load.signal, read) : read();
    const filled = andThen(found, (contents) => fill(contents, load, load.reload ? pipes : []));
    return andThen(filled, (contents) => {
      if (watcher) pipes = contents.map((one) => (one.kind === "pipe" ? one : undefined));
      return viewOf(contents, options, load);
    });
  }

  return {
    name,
    identity: paths.join(", "),
    exclusive: true,
    variables: true,
    snapshot,
    get: (key, hints) =>
      andThen(snapshot({ signal: hints?.signal, deadline: hints?.deadline }), (view) =>
        view.get(key, hints),
      ),
    keys: () => andThen(snapshot(), (view) => view.keys?.() ?? []),
    watch(onChange) {
      if (!watcher) {
        watcher = fileWatcher();
        watcher.follow(name, () => paths);
      }
      return watcher.watch(onChange);
    },
    close: () => watcher?.close(),
  };
}
