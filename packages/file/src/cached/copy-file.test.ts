import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { fileURLToPath } from "node:url";
import { list, map, objectGetter, secret, string, Unmarshaller } from "@flatpack/core";
import { fs } from "@flatpack/file-watch";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually } from "../../../../internal/file-watch/test/live.ts";
import { makeFifo, scratch, unprivileged } from "../../../../internal/file-watch/test/scratch.ts";
import { boot, remote } from "../../test/remote.ts";
import { cached } from "./cached.ts";
import { readCopy } from "./copy-file.ts";

function save(path: string, a = "2"): string[] {
  const hints: string[] = [];
  const onWarning = (hint: unknown): void => void hints.push(String(hint));
  const unmarshaller = new Unmarshaller(cached(objectGetter({ a }), { path }), {
    strict: true,
    onWarning,
  });
  expect(unmarshaller.unmarshalSync({ a: "" })).toEqual({ a });
  return hints;
}

test("opens a stored copy of version 1", async () => {
  const store = remote({});
  store.state = "down";
  const getter = cached(store.getter, {
    path: fileURLToPath(new URL("../../test/copy-v1.txt", import.meta.url)),
  });
  const shape = { port: 1, db: { host: "", pool: 5 }, hosts: list(string()), tags: map(string()) };
  expect((await boot(getter, shape)).config).toEqual({
    port: 80,
    db: { host: "h", pool: 5 },
    hosts: ["a", "b"],
    tags: { Team: "é" },
  });
  await expect(boot(getter, { token: secret() })).rejects.toThrow(/TOKEN +is secret/);
});

test("only its owner can read the file, or a folder made for it", () => {
  const at = scratch({ old: "" });
  chmodSync(at("old"), 0o644);
  save(at("old"));
  save(at("new/copy"));
  const modes = ["old", "new/copy", "new"].map((name) => statSync(at(name)).mode & 0o777);
  expect(modes).toEqual([0o600, 0o600, 0o700]);
});

test("writes through a link, and never in place of something that is no file", () => {
  const at = scratch({ real: "" });
  symlinkSync("real", at("link"));
  makeFifo(at("pipe"));
  expect(save(at("link"))).toEqual([]);
  expect(readCopy(at("real"))).toHaveLength(1);
  expect(save(at("pipe"))).toEqual([expect.stringContaining("not a regular file")]);
  expect(lstatSync(at("pipe")).isFIFO()).toBe(true);
});

test("a folder that cannot be written is a hint", () => {
  const at = scratch();
  chmodSync(at(), 0o555);
  expect(unprivileged(() => save(at("copy")))).toEqual([
    `${at("copy")}: the copy for outages was not written: permission denied`,
  ]);
  chmodSync(at(), 0o700);
});

test.for([
  ["ENOSPC", "the disk is full"],
  ["EROFS", "read-only"],
])("%s is a hint, and leaves the old copy alone", ([code, words = ""]) => {
  const at = scratch();
  save(at("copy"));
  const before = readFileSync(at("copy"), "utf8");
  const spy = vi.spyOn(fs, "fsyncSync").mockImplementation(() => {
    throw Object.assign(new Error(code), { code });
  });
  onTestFinished(() => spy.mockRestore());
  expect(save(at("copy"), "3")).toEqual([expect.stringContaining(words)]);
  expect([readdirSync(at()), readFileSync(at("copy"), "utf8")]).toEqual([["copy"], before]);
});

test("clears away what a killed writer left, and nothing else", () => {
  const [left, recent] = ["copy.0123456789abcdef.tmp", "copy.fedcba9876543210.tmp"];
  const at = scratch({ [left]: "", [recent]: "", "copy.notes.tmp": "" });
  for (const name of [left, "copy.notes.tmp"]) utimesSync(at(name), 1, 1);
  save(at("copy"));
  expect(readdirSync(at()).sort()).toEqual(["copy", recent, "copy.notes.tmp"]);
});

test("is whole at every moment while two processes write it and are killed", async () => {
  const path = scratch()("copy");
  const script = `
    import { Unmarshaller, objectGetter } from "@flatpack/core";
    import { cached } from "@flatpack/file";
    const source = objectGetter({ a: (process.pid + " ").repeat(50_000) });
    const onWarning = () => process.exit(1);
    const unmarshaller = new Unmarshaller(cached(source, { path: process.argv[1] }), { onWarning });
    for (;;) unmarshaller.unmarshalSync({ a: "" });`;
  for (let round = 0; round < 4; round++) {
    const writers = [1, 2].map(() =>
      spawn(process.execPath, ["--input-type=module", "-e", script, path], {
        cwd: import.meta.dirname,
        stdio: "inherit",
      }),
    );
    onTestFinished(() => {
      for (const writer of writers) writer.kill("SIGKILL");
    });
    const exits = writers.map((writer) => once(writer, "exit"));
    await eventually(() => expect(readCopy(path)).toBeInstanceOf(Array));
    const unseen = new Set(writers.map(({ pid }) => pid));
    for (let reads = 0; reads < 50 || (unseen.size && reads < 20_000); reads++) {
      const copy = readCopy(path);
      if (typeof copy === "string") throw new Error(copy);
      unseen.delete(Number.parseInt(copy[0]?.views[0]?.answers[0]?.entry?.value ?? "", 10));
    }
    expect(unseen.size).toBe(0);
    for (const writer of writers) writer.kill("SIGKILL");
    expect(await Promise.all(exits)).toEqual(Array(2).fill([null, "SIGKILL"]));
    expect(readCopy(path)).toBeInstanceOf(Array);
  }
});
