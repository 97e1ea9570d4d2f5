import { expect, describe as suite, test, vi } from "vitest";
import { failure, lines, problems, sources, thrownBy } from "../../test/loading.ts";
import {
  BadValue,
  ConfigError,
  indexedGetter,
  int,
  Key,
  Missing,
  objectGetter,
  Problem,
  port,
  prefixed,
  secret,
  string,
  Unmarshaller,
} from "../index.ts";

const file = (rows) =>
  indexedGetter(
    Object.entries(rows).map(([name, [value, line]]) => [
      new Key([name]),
      { value, origin: `.env:${line}` },
    ]),
    { name: ".env", exclusive: true },
  );

test("the report has every problem, by name and place", () => {
  const shape = {
    database: { port: port({ default: 5432 }), password: secret() },
    widgetFactory: string(),
  };
  const dotenv = file({ DATABASE_PORT: ["80abc", 3], WIDGET_FACTRY: ["jumbo", 5] });
  const error = failure(shape, dotenv, objectGetter({}, { name: "env" }));
  expect(String(error)).toBe(`ConfigError: 3 problems in the configuration
  DATABASE_PORT      "80abc" is not a port (1-65535)        .env:3
  DATABASE_PASSWORD  is required; looked in env, .env
  WIDGET_FACTORY     is required; is WIDGET_FACTRY a typo?  .env:5`);
  const [bad, missing] = error.errors;
  expect(bad).toMatchObject({
    name: "BadValue",
    key: new Key(["database", "port"]),
    origin: ".env:3",
  });
  expect([
    bad instanceof BadValue,
    bad instanceof Problem,
    bad instanceof Missing,
    missing instanceof Missing,
  ]).toEqual([true, true, false, true]);
  expect(JSON.parse(JSON.stringify(error)).errors[0]).toMatchObject({
    name: "BadValue",
    key: "database.port",
    variable: "DATABASE_PORT",
  });
});

test("names carry the prefix that the operator types", () => {
  const env = prefixed(objectGetter({ APP_A: "x", APP_WIDGT: "y" }, { name: "env" }), "APP");
  expect(problems({ a: int(), b: int(), widget: int() }, file({}), env)).toEqual([
    'BadValue: APP_A "x" is not an integer (env)',
    "Missing: APP_B is required; looked in env, .env (as B)",
    "Missing: APP_WIDGET is required; is APP_WIDGT a typo? (env)",
  ]);
});

suite("a typo hint", () => {
  const shape = { databaseHost: string(), databasePost: "x" };

  test.each(["DATABSE_HOST", "DATABASE_HSOT", "DATABASE_HOSTS", "DATABASEHOST", "DATABASE_HOZT"])(
    "names %s",
    (typo) => {
      expect(problems(shape, { [typo]: "a" })).toEqual([
        `Missing: DATABASE_HOST is required; is ${typo} a typo? (s0)`,
      ]);
    },
  );

  test.each(["DATABASE_POST", "DATABASE_NAME", "DATABASE_HOST2"])("does not name %s", (other) => {
    expect(problems(shape, { [other]: "a" })).toEqual([
      "Missing: DATABASE_HOST is required; looked in s0",
    ]);
  });
});

test("a bad value is shortened and escaped, and so are names and places", () => {
  const value = `\u001b[2J\n\u009b\u202e${"x".repeat(200)}`;
  const { message } = failure({ a: int() }, { name: "a\nb", get: () => value });
  expect(message.split("\n")).toHaveLength(2);
  expect(message).toContain(String.raw`"\u001b[2J\n\u009b\u202exxx`);
  expect(message).toContain('x..." is not an integer');
});

suite("warnings", () => {
  const source = {
    name: "s",
    get: () => undefined,
    snapshot({ warn }) {
      warn("s:1: odd line");
      return { get: () => ({ value: "1", warning: "looks cut short", origin: "s:2" }) };
    },
  };

  test("go to console.warn by default", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(new Unmarshaller(source).unmarshalSync({ a: 0 })).toEqual({ a: 1 });
    expect(warn.mock.calls).toEqual([["s:1: odd line"], ["A looks cut short (s:2)"]]);
    warn.mockRestore();
  });

  test("are errors under strict", () => {
    expect(
      lines(thrownBy(() => new Unmarshaller(source, { strict: true }).unmarshalSync({ a: 0 }))),
    ).toEqual(["SourceError: s:1: odd line", "BadValue: A looks cut short (s:2)"]);
  });
});

test("strict refuses unused keys only in a source that belongs to the app", () => {
  const shared = {
    ...objectGetter({ HOME: "/", APP_STRAY: "1" }, { name: "env" }),
    exclusive: false,
  };
  const dotenv = file({ PORT: ["1", 1], OLD_PORT: ["2", 2], PROT: ["3", 3] });
  const shape = { port: port({ alias: ["OLD_PORT"] }) };
  const getter = sources(dotenv, shared, prefixed(shared, "APP"));
  expect(new Unmarshaller(getter).unmarshalSync(shape)).toEqual({ port: 1 });
  expect(
    lines(thrownBy(() => new Unmarshaller(getter, { strict: true }).unmarshalSync(shape))),
  ).toEqual([
    "UnknownKey: APP_STRAY is not a setting (env)",
    "UnknownKey: PROT is not a setting; did you mean PORT? (.env:3)",
  ]);
});

test("a subclass of an error keeps the ordinary instanceof", () => {
  class Mine extends ConfigError {}
  expect([
    new ConfigError([]) instanceof Mine,
    new Mine([]) instanceof Mine,
    new Mine([]) instanceof ConfigError,
  ]).toEqual([false, true, true]);
});

test("warns of a secret that no middleware decrypted", () => {
  const warnings = [];
  const source = sources({ PASSWORD: `kms:${"AQIC".repeat(40)}`, ACTION: "kms:Decrypt" });
  new Unmarshaller(source, { onWarning: (text) => warnings.push(text) }).unmarshalSync({
    password: secret(),
    action: secret(),
  });
  expect(warnings).toEqual([
    "PASSWORD is still encrypted: wrap the whole source in kmsDecrypt() (s0)",
  ]);
});
