import { rmSync, symlinkSync } from "node:fs";
import { inspect } from "node:util";
import {
  chain,
  type Getter,
  int,
  Key,
  list,
  map,
  optional,
  prefixed,
  secret,
  Unmarshaller,
} from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { fs } from "@flatpack/file-watch";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { makeFifo, scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { project } from "../test/volume.ts";
import { directoryGetter } from "./directory-getter.ts";
import { fileRefs } from "./file-refs.ts";

const shape = { db: { password: secret() } };
const from = (env: Record<string, string>): Getter => envGetter({ env });
const strict = (getter: Getter) => new Unmarshaller(getter, { strict: true });
const passwordOf = (getter: Getter): string =>
  strict(getter).unmarshalSync(shape).db.password.reveal();

test("supplies a secret from a file, and the reference is not an unused key", () => {
  const at = scratch({ password: "hunter2\n" });
  write(at(".env"), `db_password_file=${at("password")}`);
  const getter = fileRefs(dotenvGetter({ path: at(".env") }));
  expect(passwordOf(getter)).toBe("hunter2");
  expect(getter.get(new Key(["db", "password"]), { secret: true })).toMatchObject({
    origin: `${at("password")} (${at(".env")}:1)`,
  });
});

test("supplies other fields only with all, and keeps their values out of errors", async () => {
  const at = scratch({ size: "5", bad: "hunter2" });
  const env = from({ SIZE_FILE: at("size"), BAD_FILE: at("bad") });
  expect(strict(fileRefs(env)).unmarshalSync({ size: 1 })).toEqual({ size: 1 });
  const all = strict(fileRefs(env, { all: true }));
  expect(all.unmarshalSync({ size: 1 })).toEqual({ size: 5 });
  const error = await all.unmarshal({ bad: int() }).catch((cause) => cause);
  expect(error.message).toContain(at("bad"));
  expect(inspect([error, error.errors])).not.toContain("hunter2");
});

test("both in one source is an error that names both, unless one is empty", () => {
  const DB_PASSWORD_FILE = scratch({ password: "file" })("password");
  const read = (env: Record<string, string>) => passwordOf(fileRefs(from(env)));
  expect(() => read({ DB_PASSWORD: "direct", DB_PASSWORD_FILE })).toThrow(
    "is set twice: DB_PASSWORD (env) and DB_PASSWORD_FILE (env)",
  );
  expect(read({ DB_PASSWORD: "", DB_PASSWORD_FILE })).toBe("file");
  expect(read({ DB_PASSWORD: "direct", DB_PASSWORD_FILE: "" })).toBe("direct");
});

test("across sources the later wins, and a file that loses is never read", async () => {
  const at = scratch({ password: "file" });
  const direct = from({ DB_PASSWORD: "direct" });
  expect(passwordOf(fileRefs(chain(direct, from({ DB_PASSWORD_FILE: at("password") }))))).toBe(
    "file",
  );
  const overridden = fileRefs(chain(from({ DB_PASSWORD_FILE: at("absent") }), direct));
  expect(passwordOf(overridden)).toBe("direct");
  const { fields, problems } = await strict(overridden).explain(shape);
  expect(problems).toEqual([]);
  expect(JSON.stringify(fields)).toContain(at("absent"));
});

test("each file that cannot be read is reported, with its key and path", async () => {
  const at = scratch();
  makeFifo(at("pipe"));
  const getter = fileRefs(from({ A_FILE: at("absent"), B_FILE: at("pipe"), C_FILE: at() }));
  const error = await strict(getter)
    .unmarshal({ a: optional(secret()), b: secret(), c: secret() })
    .catch((cause) => cause);
  expect(error.errors.map(String)).toEqual([
    expect.stringContaining(`A_FILE from the file ${at("absent")}, which does not exist`),
    expect.stringContaining(`B_FILE from the file ${at("pipe")}, which is a named pipe`),
    expect.stringContaining(`C_FILE from the file ${at()}, which is a directory`),
  ]);
});

test.for<[string, () => Getter]>([
  ["a key", () => from({ DB_PASSWORD_FILE: "-----BEGIN\nhunter2" })],
  ["a password", () => from({ DB_PASSWORD_FILE: "hunter2" })],
  ["base64", () => from({ DB_PASSWORD_FILE: "/hunter2Xq8Lm3Zp0Rt5Vw/x" })],
  ["JSON", () => from({ DB_PASSWORD_FILE: '{"key":"hunter2"}' })],
  ["a sensitive value", () => directoryGetter(scratch({ db_password_file: "hunter2" })())],
])("%s in place of the path is not shown", async ([, source]) => {
  const unmarshaller = strict(fileRefs(source()));
  const error = await unmarshaller.unmarshal(shape).catch((cause) => cause);
  expect(error.message).toContain("DB_PASSWORD_FILE from a file that does not exist");
  const everything = [error, error.errors, await unmarshaller.explain(shape)];
  expect(inspect(everything, { depth: 9 })).not.toContain("hunter2");
});

test("works inside and outside a prefix", () => {
  const env = from({ APP_DB_PASSWORD_FILE: scratch({ password: "p" })("password") });
  expect(passwordOf(fileRefs(prefixed(env, "APP")))).toBe("p");
  expect(passwordOf(prefixed(fileRefs(env), "APP"))).toBe("p");
});

test("supplies the entries of maps and the items of lists", () => {
  const at = scratch({ one: "1", two: "2" });
  const env = { TOKENS_ci_FILE: at("one"), TOKENS_bot: "x", KEYS_0: "y", KEYS_1_FILE: at("two") };
  const { tokens, keys } = strict(fileRefs(from(env))).unmarshalSync({
    tokens: map(secret()),
    keys: list(secret()),
  });
  const revealed = Object.entries(tokens).map(([name, token]) => [name, token.reveal()]);
  expect(Object.fromEntries(revealed)).toEqual({ ci: "1", bot: "x" });
  expect(keys.map((key) => key.reveal())).toEqual(["y", "2"]);
});

test("with all, a group's field called file is not a reference to the group", () => {
  const source = fileRefs(from({ LOG_FILE: "/var/log/app.log" }), { all: true });
  expect(strict(source).unmarshalSync({ log: { file: "" } })).toEqual({
    log: { file: "/var/log/app.log" },
  });
});

describe("two files in a Kubernetes volume", () => {
  const pair = { cert: secret(), key: secret() };
  const version = (text: string) => ({ cert: text, ".tls/key": text });
  const revealed = (getter: Getter): string[] =>
    Object.values(strict(getter).unmarshalSync(pair)).map((value) => value.reveal());

  const moments = (["readdirSync", "openSync", "readlinkSync", "lstatSync"] as const).flatMap(
    (call) => [1, 2, 3].map((nth) => ({ call, nth })),
  );
  test.for(moments)("are of one version when it is swapped at %o", ({ call, nth }) => {
    const at = scratch();
    project(at("volume"), version("1"));
    symlinkSync("volume/.tls/key", at("link"));
    const getter = fileRefs(
      chain(from({ CERT_FILE: at("volume/cert") }), from({ KEY_FILE: at("link") })),
    );
    const real = fs[call] as (...args: unknown[]) => never;
    let calls = 0;
    const spy = vi.spyOn(fs, call).mockImplementation((...args: unknown[]) => {
      if (++calls === nth) project(at("volume"), version("2"));
      return real(...args);
    });
    onTestFinished(() => spy.mockRestore());
    const [cert, key] = revealed(getter);
    expect(key).toBe(cert);
    spy.mockRestore();
    project(at("volume"), version("3"));
    expect(revealed(getter)).toEqual(["3", "3"]);
  });

  test("are of one version when it is swapped between the reads", () => {
    const at = scratch();
    project(at(), version("1"));
    const env = from({ CERT_FILE: at("cert"), KEY_FILE: at(".tls/key") });
    const view = fileRefs(env).snapshot?.() as Getter;
    expect(view.get(new Key(["cert"]), { secret: true })).toHaveProperty("value", "1");
    project(at(), version("2"));
    expect(view.get(new Key(["key"]), { secret: true })).toHaveProperty("value", "1");
  });

  test("give way to a file that is mounted on top, and a missing one fails", () => {
    const at = scratch();
    project(at(), version("1"));
    rmSync(at("cert"));
    write(at("cert"), "mounted");
    const read = (key: string) =>
      revealed(fileRefs(from({ CERT_FILE: at("cert"), KEY_FILE: at(key) })));
    expect(read(".tls/key")).toEqual(["mounted", "1"]);
    expect(() => read(".tls/other")).toThrow("does not exist");
  });
});
