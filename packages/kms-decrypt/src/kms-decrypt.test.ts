import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  chain,
  type Getter,
  int,
  json,
  type Key,
  list,
  map,
  objectGetter,
  optional,
  port,
  prefixed,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { renderings, until } from "@flatpack/test-servers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fileRefs } from "../../file/src/index.ts";
import { decrypting, failure, kms, loader } from "../test/each-test-kms.ts";
import { watchable } from "../test/watchable.ts";

const Db = { db: { user: "app", password: secret() } };

const named = (name: string, values: object) => objectGetter(values, { name });

async function passwordOf(...args: Parameters<typeof loader>): Promise<string> {
  return (await loader(...args).unmarshal(Db)).db.password.reveal();
}

async function reportOf(...args: Parameters<typeof loader>): Promise<string> {
  return renderings(await failure(loader(...args).unmarshal(Db)));
}

describe("a kms: value", () => {
  test("is decrypted and parsed by its field, secret or not", async () => {
    const values = { PIN: kms.value("1234"), PORT: kms.value("8080"), HOST: "db1" };
    const config = await loader(values).unmarshal({ pin: secret(int()), port: port(), host: "" });
    expect([config.pin.reveal(), config.port, config.host]).toEqual([1234, 8080, "db1"]);
  });

  test("may be wrapped over lines", async () => {
    const wrapped = kms.seal("hunter2").replace(/.{64}/g, "$&\r\n");
    expect(await passwordOf({ DB_PASSWORD: `kms:${wrapped}\n` })).toBe("hunter2");
  });

  test("is decrypted once, so a plaintext may start with the marker", async () => {
    expect(await passwordOf({ DB_PASSWORD: kms.value("kms:Decrypt") })).toBe("kms:Decrypt");
  });

  test("that was encrypted twice is refused", async () => {
    const report = await reportOf({ DB_PASSWORD: kms.value(kms.value("one")) });
    expect(report).toContain("its plaintext holds another ciphertext");
  });

  test("is sensitive in a plain field: no error, warning or explanation shows it", async () => {
    const shape = { port: port(), motto: string() };
    const onWarning = vi.fn();
    const getter = decrypting({ PORT: kms.value("hunter2"), MOTTO: kms.value("hunter3") });
    const unmarshaller = new Unmarshaller(getter, { onWarning });
    const error = await failure(unmarshaller.unmarshal(shape));
    expect(error.errors).toMatchObject([{ name: "BadValue", variable: "PORT" }]);
    const explained = await unmarshaller.explain(shape);
    expect(renderings(explained)).toContain("MOTTO");
    for (const shown of [error, explained, onWarning.mock.calls]) {
      expect(renderings(shown)).not.toContain("hunter");
    }
  });

  test.each([
    ["a list", list(int()), "1,hunter2"],
    ["a map", map(int()), "hunter2=hunter3"],
    ["a list of groups", list({ port: port() }), '[{"port":"hunter2","hunter3":1}]'],
  ])("is sensitive in each part of %s", async (_, x, text) => {
    const unmarshaller = loader({ X: kms.value(text) });
    expect(renderings(await failure(unmarshaller.unmarshal({ x })))).not.toContain("hunter");
    expect(renderings(await unmarshaller.explain({ x }))).not.toContain("hunter");
  });

  test("is never handed on, nor replaced by a default or an earlier source", async () => {
    const source = chain(named("low", { DB_USER: "low" }), named("high", { DB_USER: "kms:QUJD" }));
    const { errors } = await failure(loader(source).unmarshal({ db: { user: "app" } }));
    expect(errors).toMatchObject([{ name: "BadValue", variable: "DB_USER", origin: "high" }]);
  });

  test("that is bad is reported with the other bad ones, and is not quoted", async () => {
    const values = {
      A: "kms:hunter2!",
      B: kms.value("b", { context: { app: "other" } }),
      C: "kms:",
      D: kms.value("good"),
    };
    const shape = { a: secret(), b: secret(), c: string(), d: secret(), e: string() };
    const error = await failure(loader(values).unmarshal(shape));
    expect(error.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^A could not be decrypted: it is not valid base64/),
      expect.stringMatching(/^B could not be decrypted: .*encryptionContext/),
      expect.stringMatching(/^C could not be decrypted: the ciphertext is empty/),
      expect.stringMatching(/^E is required/),
    ]);
    expect(renderings(error)).not.toContain("hunter2");
    expect(kms.requests).toHaveLength(2);
  });
});

describe("the sibling key", () => {
  test("supplies a secret field, with or without the marker", async () => {
    const config = await loader({ DB_USER: "u", DB_KMS_PASSWORD: kms.seal("one") }).unmarshal(Db);
    expect([config.db.user, config.db.password.reveal()]).toEqual(["u", "one"]);
    expect(await passwordOf({ db: { kms: { password: kms.value("two") } } })).toBe("two");
  });

  test("does not supply a plain field, and is then unused", async () => {
    const values = { DB_KMS_USER: kms.seal("u"), DB_PASSWORD: "p" };
    const { errors } = await failure(loader(values).unmarshal(Db));
    expect(errors).toMatchObject([{ name: "UnknownKey", variable: "DB_KMS_USER" }]);
    expect(kms.requests).toEqual([]);
  });

  test("leaves plain settings with KMS in their names alone", async () => {
    const shape = { kms: { keyId: string() }, key: optional({ size: int() }) };
    const config = await loader({ KMS_KEY_ID: "alias/app" }).unmarshal(shape);
    expect(config).toEqual({ kms: { keyId: "alias/app" }, key: undefined });
  });

  test("and the plain key in one source is an error that names both", async () => {
    const report = await reportOf({ DB_PASSWORD: "hunter2", DB_KMS_PASSWORD: kms.seal("b") });
    expect(report).toContain("is set twice: DB_PASSWORD (object) and DB_KMS_PASSWORD (object)");
    expect(report).not.toContain("hunter2");
    expect(kms.requests).toEqual([]);
  });

  test("does not clash with an empty value, on either side", async () => {
    expect(await passwordOf({ DB_PASSWORD: "", DB_KMS_PASSWORD: kms.seal("one") })).toBe("one");
    expect(await passwordOf({ DB_PASSWORD: "two", DB_KMS_PASSWORD: "" })).toBe("two");
  });

  test("wins or loses by the order of the sources", async () => {
    const plain = named("plain", { DB_PASSWORD: "plain" });
    const sealed = named("sealed", { DB_KMS_PASSWORD: kms.seal("sealed") });
    expect(await passwordOf(chain(sealed, plain))).toBe("plain");
    expect(kms.requests).toEqual([]);
    expect(await passwordOf(chain(plain, sealed))).toBe("sealed");
  });

  test("is named when it is bad", async () => {
    expect(await reportOf({ DB_KMS_PASSWORD: "QUJD" })).toContain("from DB_KMS_PASSWORD");
  });

  test("makes an optional group appear", async () => {
    const shape = { db: optional({ password: secret() }) };
    const config = await loader({ DB_KMS_PASSWORD: kms.seal("one") }).unmarshal(shape);
    expect(config.db?.password.reveal()).toBe("one");
  });
});

describe("requireEncrypted", () => {
  const options = { requireEncrypted: true };

  test("decrypts a secret in each form, and leaves plain fields as they are", async () => {
    const values = { A: kms.seal("a"), B: kms.value("b"), KMS_C: kms.seal("c"), D: "QUJD" };
    const shape = { a: secret(), b: secret(), c: secret(), d: string() };
    const { a, b, c, d } = await loader(values, options).unmarshal(shape);
    expect([a.reveal(), b.reveal(), c.reveal(), d]).toEqual(["a", "b", "c", "QUJD"]);
  });

  test.each(["hunter2!", "hunter22"])("refuses the plaintext %s unquoted", async (DB_PASSWORD) => {
    const report = await reportOf({ DB_PASSWORD }, options);
    expect(report).toContain("DB_PASSWORD  must be a KMS ciphertext, not plaintext");
    expect(report).not.toContain("hunter");
  });

  test("lets an optional secret be unset", async () => {
    const config = await loader({ A: "" }, options).unmarshal({ a: optional(secret()) });
    expect(config.a).toBeUndefined();
  });
});

describe("keyId and encryptionContext", () => {
  test("keyId pins the key; without it any key decrypts", async () => {
    const values = { DB_PASSWORD: kms.value("one", { keyId: "first" }) };
    expect(await passwordOf(values)).toBe("one");
    expect(await passwordOf(values, { keyId: "first" })).toBe("one");
    expect(await reportOf(values, { keyId: "second" })).toContain("check keyId");
  });

  test("a function gets the field's key, and a ciphertext moved to another key fails", async () => {
    const encryptionContext = (key: Key) => ({ name: key.asEnv() });
    const blob = kms.seal("one", { context: { name: "DB_PASSWORD" } });
    expect(await passwordOf({ DB_KMS_PASSWORD: blob }, { encryptionContext })).toBe("one");
    const moved = { DB_PASSWORD: `kms:${blob}`, DB_USER: `kms:${blob}` };
    const { errors } = await failure(loader(moved, { encryptionContext }).unmarshal(Db));
    expect(errors).toMatchObject([{ variable: "DB_USER" }]);
  });

  test("the order of a context does not cost a second call", async () => {
    const value = kms.value("one", { context: { a: "1", b: "2" } });
    const encryptionContext = (key: Key) =>
      key.asEnv() === "DB_USER" ? { a: "1", b: "2" } : { b: "2", a: "1" };
    await passwordOf({ DB_USER: value, DB_PASSWORD: value }, { encryptionContext });
    expect(kms.requests).toHaveLength(1);
  });

  test.each<[unknown, string]>([
    [
      { LambdaFunctionName: undefined },
      '"LambdaFunctionName" in encryptionContext is not a string',
    ],
    [async () => ({ app: "a" }), "must be a plain object"],
    [() => expect.fail("no tenant"), "encryptionContext threw AssertionError: no tenant"],
  ])("a faulty context fails only when it is needed (%#)", async (context, message) => {
    const options = { encryptionContext: context as never };
    expect(await passwordOf({ DB_PASSWORD: "plain" }, options)).toBe("plain");
    expect(await reportOf({ DB_PASSWORD: kms.value("one") }, options)).toContain(message);
  });
});

describe("calls", () => {
  test("are made only for values that are read and that win, also by explain", async () => {
    const winner = kms.seal("winner");
    const source = chain(
      named("lowest", { DB_PASSWORD: "kms:not base64", UNUSED: kms.value("unused") }),
      named("low", { DB_KMS_PASSWORD: kms.seal("loser") }),
      named("high", { DB_PASSWORD: `kms:${winner}` }),
    );
    const unmarshaller = new Unmarshaller(decrypting(source));
    expect((await unmarshaller.unmarshal(Db)).db.password.reveal()).toBe("winner");
    const explained = JSON.stringify(await unmarshaller.explain(Db));
    for (const word of ['"low"', '"lowest"', "UNUSED"]) expect(explained).toContain(word);
    expect(explained).not.toMatch(/winner|loser|kms:/);
    expect(kms.requests).toEqual([{ CiphertextBlob: winner }]);
  });

  test("for 20 secrets are all in flight at once", async () => {
    const names = Array.from({ length: 20 }, (_, n) => `s${n}`);
    const values = Object.fromEntries(names.map((name) => [name, kms.value(name)]));
    const release = kms.hold();
    const load = loader(values).unmarshal(Object.fromEntries(names.map((n) => [n, secret()])));
    await until("20 requests", () => kms.requests.length === 20);
    release();
    expect(Object.values(await load).map((value) => value.reveal())).toEqual(names);
  });

  test("that stall name each key when the load's time is up", async () => {
    kms.hold();
    const getter = decrypting({ DB_USER: kms.value("a"), DB_KMS_PASSWORD: kms.seal("b") });
    const { errors } = await failure(new Unmarshaller(getter, { timeout: 1500 }).unmarshal(Db));
    expect(errors).toMatchObject(
      ["DB_USER", "DB_PASSWORD"].map((variable) => ({
        variable,
        reason: expect.stringMatching(/in time; check/),
      })),
    );
  });

  test("shared by two loads outlive the abort of one", async () => {
    const unmarshaller = loader({ DB_PASSWORD: kms.value("one") });
    const release = kms.hold();
    const controller = new AbortController();
    const first = unmarshaller.unmarshal(Db, { signal: controller.signal });
    const second = unmarshaller.unmarshal(Db);
    await until("the request", () => kms.requests.length);
    controller.abort();
    await expect(first).rejects.toThrow();
    release();
    expect((await second).db.password.reveal()).toBe("one");
    expect(kms.requests).toHaveLength(1);
  });
});

describe("unmarshalSync", () => {
  test("works while nothing that wins is encrypted", () => {
    const source = chain(
      named("a", { DB_PASSWORD: kms.value("a") }),
      named("b", { DB_PASSWORD: "b" }),
    );
    expect(loader(source).unmarshalSync(Db).db.password.reveal()).toBe("b");
  });

  test("refuses an encrypted value, cached or not", async () => {
    const unmarshaller = loader({ DB_PASSWORD: kms.value("one") });
    expect(() => unmarshaller.unmarshalSync(Db)).toThrow(/unmarshal\(\)/);
    await unmarshaller.unmarshal(Db);
    expect(() => unmarshaller.unmarshalSync(Db)).toThrow(/unmarshal\(\)/);
  });
});

describe("lists and maps", () => {
  const shown = (value: unknown): unknown =>
    JSON.parse(
      JSON.stringify(value, function (this: Record<string, { reveal?(): unknown }>, name, json) {
        return this[name]?.reveal?.() ?? json;
      }),
    );

  test.each<[string, object, () => object, unknown]>([
    ["a list as one value", list(secret()), () => ({ X: kms.value("a,b") }), ["a", "b"]],
    ["a list from its sibling", list(secret()), () => ({ KMS_X: kms.seal("a,b") }), ["a", "b"]],
    ["a secret list", secret(list(int())), () => ({ KMS_X: kms.seal("[1,2]") }), [1, 2]],
    [
      "indexed items",
      list(secret()),
      () => ({ X_0: kms.value("a"), X_KMS_1: kms.seal("b"), X_2: "c" }),
      ["a", "b", "c"],
    ],
    [
      "a list of groups",
      list({ password: secret() }),
      () => ({ X_0_KMS_PASSWORD: kms.seal("a"), X_1_PASSWORD: kms.value("b") }),
      [{ password: "a" }, { password: "b" }],
    ],
    ["a map as one value", map(secret()), () => ({ X: kms.value("a=1") }), { a: "1" }],
    [
      "a key for each entry",
      map(secret()),
      () => ({ X_one: kms.value("a"), X_KMS_two: kms.seal("b") }),
      { one: "a", two: "b" },
    ],
    [
      "entries in folders",
      map(secret()),
      () => ({ x: { kms: { gitHub: kms.seal("a") } } }),
      { gitHub: "a" },
    ],
    [
      "a map of groups",
      map({ user: "app", password: secret() }),
      () => ({ X_MAIN_KMS_PASSWORD: kms.seal("a"), X_MAIN_USER: "u" }),
      { MAIN: { user: "u", password: "a" } },
    ],
    ["a plain map", map(string()), () => ({ X_KMS_KEY: "id" }), { KMS_KEY: "id" }],
  ])("%s", async (_, x, values, expected) => {
    for (const source of [values(), prefixed(objectGetter({ app: values() }), "APP")]) {
      expect(shown(await loader(source).unmarshal({ x }))).toEqual({ x: expected });
    }
  });

  test.each<[object, (value: string) => string]>([
    [list(secret()), (value) => `plain,${value}`],
    [list(string()), (value) => `${value},${value}`],
    [list(secret()), (value) => JSON.stringify([value])],
    [list(string(), { separator: "\n" }), (value) => `plain\n${value}`],
    [map(secret()), (value) => `a=${value}`],
    [map(string()), (value) => `a:${value}`],
    [map(string()), (value) => JSON.stringify({ a: ` ${value}` })],
    [map(list(string())), (value) => JSON.stringify({ a: JSON.stringify([value]) })],
    [list({ password: secret() }), (value) => JSON.stringify([{ password: value }])],
    [map({ user: "app" }), (value) => JSON.stringify({ a: { user: `\n${value}` } })],
    [json(), (value) => JSON.stringify({ deep: [value] })],
  ])("a ciphertext among the items of one value is refused (%#)", async (x, join) => {
    const text = join(kms.value("a"));
    for (const X of [text, kms.value(text)]) {
      const { errors } = await failure(loader({ X }).unmarshal({ x }));
      const reason = expect.stringMatching(/ciphertext/);
      expect(errors).toMatchObject([{ name: "BadValue", variable: "X", reason }]);
    }
  });
});

describe("a sibling in a map of secrets is not an entry of its own", () => {
  const shape = { x: map(secret()) };

  test("when a later source overrides it", async () => {
    const source = chain(named("low", { X_KMS_A: kms.seal("a") }), named("high", { X_A: "b" }));
    const { x } = await loader(source).unmarshal(shape);
    expect(Object.keys(x)).toEqual(["A"]);
    expect(kms.requests).toEqual([]);
  });

  test("under requireEncrypted, with a context for each key", async () => {
    const values = { X_KMS_A: kms.seal("a", { context: { name: "X_A" } }) };
    const encryptionContext = (key: Key) => ({ name: key.asEnv() });
    const { x } = await loader(values, { requireEncrypted: true, encryptionContext }).unmarshal(
      shape,
    );
    expect(Object.keys(x)).toEqual(["A"]);
  });

  test("when it is bad, or set twice", async () => {
    const values = { X_KMS_A: "QUJD", X_KMS_B: kms.seal("b"), X_B: "b" };
    const { errors } = await failure(loader(values).unmarshal(shape));
    expect(errors.map(({ variable }) => variable)).toEqual(["X_A", "X_B"]);
  });
});

describe("with other middleware", () => {
  test.each([
    ["inside", (env: Record<string, string>) => decrypting(envGetter({ env, prefix: "APP" }))],
    ["outside", (env: Record<string, string>) => prefixed(decrypting(envGetter({ env })), "APP")],
  ])("a prefix %s applies to siblings and to errors", async (_, create) => {
    const load = (env: Record<string, string>) =>
      new Unmarshaller(create(env), { strict: true }).unmarshal(Db);
    const config = await load({ APP_DB_KMS_PASSWORD: kms.seal("one"), DB_PASSWORD: "other" });
    expect(config.db.password.reveal()).toBe("one");
    const { errors } = await failure(load({ APP_DB_PASSWORD: "kms:QUJD" }));
    expect(errors).toMatchObject([{ variable: "APP_DB_PASSWORD", origin: "env" }]);
  });

  function fileOf(content: string): string {
    const folder = mkdtempSync(join(tmpdir(), "flatpack-kms-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "secret"), `${content}\n`);
    return join(folder, "secret");
  }

  const withFiles = (values: object) => fileRefs(objectGetter(values));

  const LAYERS: Record<string, (getter: Getter) => Getter> = {
    kms: (getter) => decrypting(getter),
    files: (getter) => fileRefs(getter),
    prefix: (getter) => prefixed(getter, "APP"),
  };

  /** Loads strictly through the layers, which are listed from the inside out. */
  async function through(order: string, values: object): Promise<string> {
    const source = order
      .split(" ")
      .reduce((getter, name) => LAYERS[name]?.(getter) ?? getter, objectGetter(values));
    const config = await new Unmarshaller(source, { strict: true }).unmarshal(Db);
    return config.db.password.reveal();
  }

  const OVER_FILES = ["files prefix kms", "prefix files kms", "files kms prefix"];
  const UNDER_FILES = ["kms files prefix", "kms prefix files", "prefix kms files"];

  test.each([...OVER_FILES, ...UNDER_FILES])("each form works through %s", async (order) => {
    expect(await through(order, { APP_DB_PASSWORD: kms.value("one") })).toBe("one");
    expect(await through(order, { APP_DB_KMS_PASSWORD: kms.seal("two") })).toBe("two");
    const plainFile = { APP_DB_PASSWORD_FILE: fileOf("three") };
    expect(await through(order, plainFile)).toBe("three");
    const both = { ...plainFile, APP_DB_KMS_PASSWORD: kms.seal("four") };
    await expect(through(order, both)).rejects.toThrow("is set twice");
  });

  test.each(OVER_FILES)("a file's ciphertext is decrypted through %s", async (order) => {
    expect(await through(order, { APP_DB_PASSWORD_FILE: fileOf(kms.value("one")) })).toBe("one");
    expect(await through(order, { APP_DB_KMS_PASSWORD_FILE: fileOf(kms.seal("two")) })).toBe("two");
    const among = { APP_DB_PASSWORD_FILE: fileOf(`plain,${kms.value("one")}`) };
    await expect(through(order, among)).rejects.toThrow("has a ciphertext inside other text");
  });

  test("a file is held to requireEncrypted, and clashes with a sibling", async () => {
    const values = { DB_PASSWORD_FILE: fileOf("plain") };
    expect(await reportOf(withFiles(values), { requireEncrypted: true })).toContain(
      "not plaintext",
    );
    const both = withFiles({ ...values, DB_KMS_PASSWORD: kms.seal("one") });
    expect(await reportOf(both)).toMatch(/DB_PASSWORD_FILE .* and DB_KMS_PASSWORD/);
  });
});

test("a watch decrypts only what changed, and survives a bad value and an outage", async () => {
  const values = { DB_USER: kms.value("app"), DB_PASSWORD: kms.value("one") };
  const source = watchable(values);
  const close = vi.spyOn(source, "close");
  const [onChange, onError] = [vi.fn(), vi.fn()];
  const unmarshaller = loader(source);
  const live = await unmarshaller.watch(Db, { onChange, onError });
  onTestFinished(() => live.close());
  const write = (value: string) => {
    values.DB_PASSWORD = value;
    source.changed();
  };
  const reaches = (text: string) => until(text, () => live.current.db.password.reveal() === text);

  write(kms.value("two"));
  await reaches("two");
  expect(kms.requests).toHaveLength(3);
  expect(onChange.mock.calls.map((call) => call[2].map(String))).toEqual([["db.password"]]);

  write("kms:QUJD");
  await until("an error", () => onError.mock.calls.length);
  expect(live.current.db.password.reveal()).toBe("two");

  kms.failure = { type: "DisabledException" };
  write(kms.value("three"));
  await until("the outage", () => /disabled/.test(onError.mock.lastCall?.[0].message));
  kms.failure = undefined;
  await reaches("three");

  await unmarshaller.close();
  expect(close).toHaveBeenCalledOnce();
});

test("closing one Unmarshaller does not cut short the decryption of another's watch", async () => {
  const encrypted = { TOKEN: kms.value("one") };
  const [source, shared] = [watchable({}), decrypting(encrypted)];
  const onError = vi.fn();
  const shape = { token: secret() };
  const live = await new Unmarshaller(chain(source, shared)).watch(shape, { onError });
  onTestFinished(() => live.close());

  const release = kms.hold();
  encrypted.TOKEN = kms.value("two");
  source.changed();
  await until("the second call", () => kms.requests.length === 2);
  await new Unmarshaller(chain(source, shared)).close();
  release();
  await until("the new token", () => live.current.token.reveal() === "two");
  expect([kms.requests.length, onError.mock.calls]).toEqual([2, []]);
});
