import { chmodSync, mkdirSync, symlinkSync, truncateSync, unlinkSync } from "node:fs";
import { inspect } from "node:util";
import {
  chain,
  type Getter,
  int,
  Key,
  list,
  map,
  objectGetter,
  optional,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { fs } from "@flatpack/file-watch";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  makeFifo,
  scratch,
  unprivileged,
  write,
} from "../../../internal/file-watch/test/scratch.ts";
import { project } from "../test/volume.ts";
import { directoryGetter } from "./directory-getter.ts";

const load = <T extends object>(path: string, shape: T) =>
  new Unmarshaller(directoryGetter(path), { strict: true }).unmarshalSync(shape);
const namesIn = (path: string): string[] =>
  Array.from(directoryGetter(path).keys?.() as Key[], ({ path }) => path.join("/")).sort();

test("reads one file for each key, in any spelling, with subfolders nesting", () => {
  const at = scratch({
    DB_HOST: "h\n",
    "db/max-conns": "5",
    "db.password": "p",
    "labels/Team": "core",
    "another-app": "x",
  });
  const shape = { db: { host: "", maxConns: 0, password: secret() }, labels: map(string()) };
  const { db, labels } = load(at(), shape);
  expect([db.host, db.maxConns, db.password.reveal()]).toEqual(["h", 5, "p"]);
  expect(labels).toEqual({ Team: "core" });
});

test.for<[string, string | Buffer, string]>([
  ["one LF", " a \n\n", " a \n"],
  ["one CRLF", "a\r\nb\r\n", "a\r\nb"],
  ["a byte-order mark", "\ufeffé", "é"],
  ["UTF-16LE's mark and line end", Buffer.from("\ufeffé\r\n", "utf16le"), "é"],
  ["UTF-16BE's mark", Buffer.from("\ufeffé", "utf16le").swap16(), "é"],
])("drops %s", ([, content, value]) => {
  expect(load(scratch({ value: content })(), { value: "" })).toEqual({ value });
});

test("values are sensitive, and their origin is the file", async () => {
  const at = scratch({ size: "hunter2" });
  const unmarshaller = new Unmarshaller(directoryGetter(`${at()}/`));
  const error = await unmarshaller.unmarshal({ size: int() }).catch((cause) => cause);
  expect(error.errors[0].origin).toBe(at("size"));
  expect(inspect([error, error.errors])).not.toContain("hunter2");
});

test("the directory must exist unless it is optional, and must be a directory", () => {
  const at = scratch({ file: "", "broken/x": "" });
  symlinkSync("..gone", at("broken/..data"));
  const optional = (name: string) => directoryGetter(at(name), { optional: true }).keys?.();
  expect(() => load(at("absent"), { a: 1 })).toThrow(/absent +does not exist/);
  expect(optional("absent")).toEqual([]);
  expect(() => optional("file")).toThrow("file: is not a directory");
  expect(() => optional("broken")).toThrow("..data link that leads nowhere");
  chmodSync(at(), 0);
  expect(() => unprivileged(() => optional(""))).toThrow("permission denied");
  chmodSync(at(), 0o700);
});

test("a file that cannot be a value harms only the field that reads it", async () => {
  const at = scratch({ good: "1", binary: Buffer.from([0x30, 0x82, 0xff]), nul: "a\0", huge: "" });
  truncateSync(at("huge"), 2 ** 32);
  makeFifo(at("pipe"));
  symlinkSync("nowhere", at("dangling"));
  expect(load(at(), { good: 0 })).toEqual({ good: 1 });
  const unmarshaller = new Unmarshaller(directoryGetter(at()));
  expect((await unmarshaller.explain({ good: 0 })).problems).toEqual([]);

  const shape = { binary: "", nul: "", huge: "", pipe: "", dangling: "" };
  const error = await unmarshaller.unmarshal(shape).catch((cause) => cause);
  expect(error.errors.map(String)).toEqual([
    expect.stringMatching(/BINARY .* not UTF-8 text.*binary\)/),
    expect.stringMatching(/NUL .* not UTF-8 text/),
    expect.stringMatching(/HUGE .* limit of 1 MiB/),
    expect.stringMatching(/PIPE .* named pipe/),
    expect.stringMatching(/DANGLING .* does not exist/),
  ]);
});

test("a subfolder that cannot be listed fails only the keys under it", () => {
  const at = scratch({ host: "h", "db/password": "p" });
  chmodSync(at(), 0o755);
  chmodSync(at("db"), 0);
  const view = unprivileged(() => directoryGetter(at()).snapshot?.()) as Getter;
  chmodSync(at("db"), 0o700);
  expect(view.get(new Key(["host"]))).toMatchObject({ value: "h" });
  expect(view.get(new Key(["port"]))).toBeUndefined();
  expect(() => view.get(new Key(["db", "password"]))).toThrow("permission denied");
});

describe("an empty directory, as Kubernetes mounts for a missing subPath key,", () => {
  test.for<[string, object]>([
    ["db_password", { db: { password: secret() } }],
    ["db/password", { db: { password: optional(secret()) } }],
    ["db/password", { db: map(secret()) }],
    ["hosts", { hosts: list(string(), { default: [] }) }],
  ])("at %s fails the field, and no earlier source stands in", ([name, shape]) => {
    const at = scratch();
    mkdirSync(at(name), { recursive: true });
    const source = chain(objectGetter({ db: { password: "dev" } }), directoryGetter(at()));
    expect(() => new Unmarshaller(source).unmarshalSync(shape)).toThrow(/empty directory.*subPath/);
  });

  test("is no fault as a group, a map or a stranger, or when a later source wins", async () => {
    const at = scratch();
    for (const name of ["db", "labels", "other", "token"]) mkdirSync(at(name));
    const source = chain(directoryGetter(at()), objectGetter({ token: "t" }));
    const unmarshaller = new Unmarshaller(source, { strict: true });
    const shape = { db: { host: "h" }, labels: map(string(), { default: {} }), token: "" };
    expect(unmarshaller.unmarshalSync(shape)).toEqual({
      db: { host: "h" },
      labels: {},
      token: "t",
    });
    expect((await unmarshaller.explain(shape)).problems).toEqual([]);
  });
});

test("past 16 MiB, a file is read only when a field asks for it", () => {
  const files = Array.from({ length: 20 }, (_, n) => [`f${n + 10}`, "x".repeat(1 << 20)]);
  const at = scratch(Object.fromEntries(files));
  const opened = vi.spyOn(fs, "openSync");
  onTestFinished(() => opened.mockRestore());
  const view = directoryGetter(at()).snapshot?.() as Getter;
  expect(opened).toHaveBeenCalledTimes(16);
  expect(view.get(new Key(["f29"]))).toHaveProperty("value.length", 1 << 20);
});

test("skips hidden files and loops, follows other links, and refuses a depth past 32", () => {
  const at = scratch({ ".git/config": "", ".a.swp": "", "db/host": "h" });
  symlinkSync("..", at("db/up"));
  symlinkSync("db", at("replica"));
  expect(namesIn(at())).toEqual(["db/host", "replica/host"]);
  write(at(`${"a/".repeat(32)}x`), "");
  expect(() => namesIn(at())).toThrow("deeper than the limit of 32");
});

test("refuses more than 100,000 entries, however few files make them up", () => {
  const at = scratch(Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`real/${n}`, ""])));
  for (let n = 0; n < 250; n++) symlinkSync("real", at(`link${n}`));
  expect(() => namesIn(at())).toThrow("more than the limit of 100,000 keys");
});

describe("a Kubernetes volume", () => {
  test("is read through ..data, with what is mounted on top", () => {
    const at = scratch();
    project(at(), { host: "h", "db/user": "u" });
    unlinkSync(at("host"));
    symlinkSync("..data/removed", at("removed"));
    write(at("extra/key"), "k");
    expect(namesIn(at())).toEqual(["db/user", "extra/key", "host"]);
    expect(directoryGetter(at()).get(new Key(["host"]))).toHaveProperty("origin", at("host"));
  });

  const moments = ["", "nested"].flatMap((folder) =>
    (["readdirSync", "openSync"] as const).flatMap((call) =>
      [1, 2].map((nth) => ({ folder, call, nth })),
    ),
  );
  test.for(moments)("is one version when swapped at %o", ({ folder, call, nth }) => {
    const at = scratch();
    project(at(folder), { a: "1", b: "1" });
    const real = fs[call] as (...args: unknown[]) => never;
    let calls = 0;
    const spy = vi.spyOn(fs, call).mockImplementation((...args: unknown[]) => {
      if (++calls === nth) project(at(folder), { a: "2", b: "2" });
      return real(...args);
    });
    onTestFinished(() => spy.mockRestore());
    const pair = (value: number) => ({ a: value, b: value });
    const nest = (value: number) => (folder ? { nested: pair(value) } : pair(value));
    expect(load(at(), nest(0))).toEqual(nest(2));
  });
});
