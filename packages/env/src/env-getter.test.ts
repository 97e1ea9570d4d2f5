import {
  duration,
  group,
  ignore,
  int,
  list,
  map,
  port,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { afterEach, expect, test, vi } from "vitest";
import { envGetter } from "./index.ts";

afterEach(() => vi.unstubAllEnvs());

const load = (shape, env, prefix, options) =>
  new Unmarshaller(envGetter({ env, prefix }), options).unmarshalSync(shape);

test("fills a nested class and validates it", () => {
  const connection = { open: true };
  const validated = vi.fn();
  class Config {
    database = { host: string(), port: port(), conn: ignore(connection) };
    widgetFactory = string();
    validate() {
      validated(this.database.port);
    }
  }
  const config = load(Config, {
    DATABASE_HOST: "db1.example.com",
    DATABASE_PORT: "1234",
    WIDGET_FACTORY: "jumbo",
  });
  expect(config).toEqual({
    database: { host: "db1.example.com", port: 1234, conn: connection },
    widgetFactory: "jumbo",
  });
  expect(config.database.conn).toBe(connection);
  expect(validated.mock.calls).toEqual([[1234]]);
});

test("fills renamed fields and groups", () => {
  const shape = {
    user: string({ key: "USER_NAME" }),
    application: group({ waitDuration: duration(), thingsToSay: list(string()) }, { key: "APP_" }),
  };
  expect(
    load(shape, {
      USER_NAME: "Sample User",
      APP_WAIT_DURATION: "2s",
      APP_THINGS_TO_SAY: "hiya,how are you,bye",
    }),
  ).toEqual({
    user: "Sample User",
    application: { waitDuration: 2000, thingsToSay: ["hiya", "how are you", "bye"] },
  });
});

test("USER does not disturb a group named user, and NESTED_BASE_URL fills nested.baseUrl", () => {
  const shape = { user: { name: "a" }, nested: { baseUrl: string() } };
  expect(load(shape, { USER: "root", NESTED_BASE_URL: "b" })).toEqual({
    user: { name: "a" },
    nested: { baseUrl: "b" },
  });
});

test("reads process.env at each load and never changes it", () => {
  const unmarshaller = new Unmarshaller(envGetter());
  vi.stubEnv("FLATPACK_TEST_A", "1");
  const before = { ...process.env };
  expect(unmarshaller.unmarshalSync({ flatpackTest: { a: 0, b: 2 } })).toEqual({
    flatpackTest: { a: 1, b: 2 },
  });
  expect({ ...process.env }).toEqual(before);
});

test("a prefix shows in reports, and makes its unused variables errors under strict", () => {
  const env = { APP_A: "x", APP_STRAY: "1", HOME: "/" };
  expect(() => load({ a: int() }, env, "APP", { strict: true })).toThrow(
    /2 problems.*\n +APP_A .*\n +APP_STRAY +is not a setting/,
  );
  expect(load({ a: 1 }, env, undefined, { strict: true })).toEqual({ a: 1 });
});

test("map entries keep their spelling, and two spellings of one entry are refused", () => {
  expect(load({ dbs: map({ host: string() }) }, { APP_DBS_eu_HOST: "a" }, "APP")).toEqual({
    dbs: { eu: { host: "a" } },
  });
  expect(() => load({ a: map(int()) }, { A_b: "1", A_B: "2" })).toThrow("A_b and A_B");
});

test("a field can name a lower-case variable, or one with digits or doubled marks", () => {
  const shape = {
    a: string({ alias: ["http_proxy"] }),
    k8sHost: string(),
    b: string({ key: "Log__Level" }),
  };
  expect(load(shape, { http_proxy: "p", K8S_HOST: "k", Log__Level: "l" })).toEqual({
    a: "p",
    k8sHost: "k",
    b: "l",
  });
});

test("a variable in the wrong letter case is pointed out", () => {
  expect(() => load({ db: { host: string() } }, { db_host: "a" })).toThrow("is db_host a typo?");
});

test("under strict, a prefixed variable in a spelling that is not read is refused", () => {
  const source = envGetter({ prefix: "APP", env: { APP_port: "1", APP_DB__HOST: "a" } });
  const load = () =>
    new Unmarshaller(source, { strict: true }).unmarshalSync({ port: 80, db: { host: "h" } });
  expect(load).toThrow(/APP_port +is not a setting; did you mean APP_PORT\?/);
  expect(load).toThrow(/^1 problem/);
});
