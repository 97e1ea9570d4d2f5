import { renameSync } from "node:fs";
import { conformance, type Factory } from "@flatpack/testkit";
import { describe, test } from "vitest";
import { scratch, write } from "../../file-watch/test/scratch.ts";
import { FORMATS } from "../test/formats.ts";

/** Puts `database/host` in the object `database`. */
function nest(values) {
  const root = {};
  for (const [name, value] of Object.entries(values)) {
    const path = name.split("/");
    const last = path.pop();
    let parent = root;
    for (const step of path) {
      parent[step] ??= {};
      parent = parent[step];
    }
    parent[last] = value;
  }
  return root;
}

describe.for(FORMATS)("$format", ({ getter, text }) => {
  const factory: Factory = ({ values }) => {
    const at = scratch();
    const stored = { ...values };
    const save = () => write(at("config"), text(nest(stored)));
    save();
    return {
      getter: getter({ path: at("config") }),
      set(name, value) {
        stored[name] = value;
        save();
      },
      interrupt() {
        renameSync(at("config"), at("away"));
        return () => renameSync(at("away"), at("config"));
      },
    };
  };

  const checks = conformance(factory, {
    naming: "path",
    sync: true,
    spellings: true,
    unicodeNames: true,
    changes: true,
    snapshot: true,
    isolation: true,
    keys: true,
    watch: true,
    close: true,
    outage: true,
  });
  for (const { name, skip, run } of checks) if (!skip) test(name, run);
});
