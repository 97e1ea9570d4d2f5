import { renameSync } from "node:fs";
import { conformance, type Factory } from "@flatpack/testkit";
import { describe, test } from "vitest";
import { scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { quote } from "../test/quote.ts";
import { dotenvGetter } from "./dotenv-getter.ts";

describe.for([
  { title: "one file", others: [], expand: false },
  { title: "several files, expanded", others: ["base.env"], expand: true },
])("$title", ({ others, expand }) => {
  const factory: Factory = ({ values }) => {
    const at = scratch({ "base.env": "" });
    const stored: Record<string, string | undefined> = { ...values };
    function save(): void {
      const lines = Object.entries(stored).map(([name, value]) =>
        value === undefined ? "" : `${name}=${quote(value)}\n`,
      );
      write(at(".env"), lines.join(""));
    }
    save();
    return {
      getter: dotenvGetter({ path: [...others, ".env"].map((name) => at(name)), expand }),
      set(name, value) {
        stored[name] = value;
        save();
      },
      interrupt() {
        renameSync(at(".env"), at("away"));
        return () => renameSync(at("away"), at(".env"));
      },
    };
  };

  const checks = conformance(factory, {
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
