import { renameSync, rmSync } from "node:fs";
import { Key } from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { type ConformanceOptions, conformance, type Factory } from "@flatpack/testkit";
import { describe, test } from "vitest";
import { scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { cached } from "./cached/cached.ts";
import { directoryGetter } from "./directory-getter.ts";
import { fileRefs } from "./file-refs.ts";

const claims: ConformanceOptions = {
  sync: true,
  unicodeNames: true,
  changes: true,
  snapshot: true,
  keys: true,
  watch: true,
  close: true,
  outage: true,
};

function suite(title: string, factory: Factory, options: ConformanceOptions): void {
  describe(title, () => {
    for (const { name, skip, run } of conformance(factory, options)) if (!skip) test(name, run);
  });
}

/** A folder of files, with the means to change it and to take it away. */
function store(values: Record<string, string>) {
  const at = scratch();
  const path = (name = ""): string => at(`store/${name}`);
  write(path(".keep"), "");
  for (const [name, value] of Object.entries(values)) write(path(name), value);
  return {
    path,
    set: (name: string, value: string | undefined) =>
      value === undefined ? rmSync(path(name)) : write(path(name), value),
    interrupt() {
      renameSync(path(), at("away"));
      return () => renameSync(at("away"), path());
    },
  };
}

const whole: ConformanceOptions = { ...claims, naming: "path", spellings: true, isolation: true };

suite(
  "directoryGetter",
  ({ values }) => {
    const files = store(values);
    return { ...files, getter: directoryGetter(files.path()) };
  },
  whole,
);

suite(
  "fileRefs over a source with no references",
  ({ values }) => {
    const files = store(values);
    return { ...files, getter: fileRefs(directoryGetter(files.path()), { all: true }) };
  },
  whole,
);

suite(
  "fileRefs with every value in a file",
  ({ values }) => {
    const files = store(values);
    const env: Record<string, string> = {};
    const refer = (name: string): void => {
      env[new Key([name, "file"]).asEnv()] = files.path(name);
    };
    Object.keys(values).forEach(refer);
    return {
      getter: fileRefs(envGetter({ env }), { all: true }),
      interrupt: files.interrupt,
      set(name, value) {
        // An empty file is how a reference that stays in place becomes unset.
        files.set(name, value ?? "");
        refer(name);
      },
    };
  },
  // It lists each reference besides the name that it supplies.
  { ...claims, keys: false },
);

suite(
  "cached",
  ({ values }) => {
    const files = store(values);
    return { ...files, getter: cached(directoryGetter(files.path()), { path: scratch()("copy") }) };
  },
  whole,
);
