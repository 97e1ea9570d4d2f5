import { inspect } from "node:util";
import { expect, describe as suite, test } from "vitest";
import { failure, load, renderings, sources } from "../../test/loading.ts";
import {
  custom,
  describe,
  int,
  json,
  Key,
  list,
  looksLikeCredential,
  map,
  port,
  prefixed,
  Secret,
  secret,
  string,
  transform,
  Unmarshaller,
  url,
} from "../index.ts";

const HIDDEN = "hunter2-zzz";
const raise = (error) => {
  throw error;
};
const sensitive = (value) => ({ name: "vault", get: () => ({ value, sensitive: true }) });
const refusing = (fields, message) => ({
  ...fields,
  validate() {
    throw message(this);
  },
});

test("a Secret shows only through reveal()", () => {
  const config = load({ a: secret(), n: secret(int()) }, { A: HIDDEN, N: "7" });
  expect([config.a.reveal(), config.n.reveal()]).toEqual([HIDDEN, 7]);
  expect(`${config.a} ${JSON.stringify(config)}`).toBe(
    '[redacted] {"a":"[redacted]","n":"[redacted]"}',
  );
  expect(
    renderings(config) + inspect(structuredClone(config)) + inspect({ ...config.a }),
  ).not.toContain(HIDDEN);
});

suite.each([
  ["a bad secret", () => ({ a: secret(int()) }), { A: HIDDEN }],
  ["a sensitive entry", () => ({ a: int() }), sensitive(HIDDEN)],
  ["a credential's name", () => ({ apiKey: int() }), { API_KEY: HIDDEN }],
  ["a credential's alias", () => ({ a: int({ alias: ["DB_PASSWORD"] }) }), { DB_PASSWORD: HIDDEN }],
  ["another field's secret", () => ({ a: secret(), b: int() }), { A: HIDDEN, B: "x" }],
  ["a URL's password", () => ({ a: port() }), { A: `postgres://ann:${HIDDEN}@db/app` }],
  [
    "a broken URL's password",
    () => ({ a: url() }),
    { A: `postgres://ann:a/b#@${HIDDEN}@db:x/app` },
  ],
  ["a password with no scheme", () => ({ a: url() }), { A: `ann:${HIDDEN}@db` }],
  ["a password in a query", () => ({ a: int() }), { A: `pg://db/app?password=${HIDDEN}&a=1` }],
  ["a password in broken JSON", () => ({ a: json() }), { A: `{"password": "${HIDDEN}"` }],
  ["an item of a secret list", () => ({ a: secret(list(int())) }), { A: `1,${HIDDEN}` }],
  ["a list of secrets", () => ({ a: list(secret()) }), { A: `["${HIDDEN}"` }],
  [
    "a secret in a JSON item",
    () => ({ a: list({ s: secret(), n: int() }) }),
    { A: `[{"s":"${HIDDEN}","n":"x"}]` },
  ],
  ["a name in a secret map", () => ({ a: secret(map(int())) }), { A: `${HIDDEN}:x` }],
  [
    "a name in a sensitive map",
    () => ({ a: map({ n: int() }) }),
    sensitive(`{"${HIDDEN}":{"${HIDDEN}":1}}`),
  ],
  [
    "a credential in a broken map",
    () => ({ a: map(string()) }),
    { A: `Authorization:${HIDDEN},x` },
  ],
  [
    "a parser that quotes a part",
    () => ({ a: secret(custom((text) => raise(new Error(text.slice(1))))) }),
    { A: `x${HIDDEN}` },
  ],
  [
    "a transform that quotes a part",
    () => ({ a: secret(transform(string(), (text) => raise(new Error(text.slice(1))))) }),
    { A: `x${HIDDEN}` },
  ],
  [
    "a parser that quotes a URL",
    () => ({ a: custom((text) => new URL(text)) }),
    { A: `http://a:${HIDDEN}@b:x` },
  ],
  [
    "validate's message",
    () => refusing({ a: secret() }, ({ a }) => new Error(`bad ${a.reveal()}`)),
    { A: HIDDEN },
  ],
  ["validate's thrown text", () => refusing({ a: secret() }, ({ a }) => a.reveal()), { A: HIDDEN }],
  [
    "validate's cause",
    () => refusing({ a: secret() }, ({ a }) => new Error("bad", { cause: { deep: [a.reveal()] } })),
    { A: HIDDEN },
  ],
  [
    "a Map in validate's error",
    () =>
      refusing({ a: secret() }, ({ a }) =>
        Object.assign(new Error("bad"), { m: new Map([[1, a.reveal()]]) }),
      ),
    { A: HIDDEN },
  ],
  [
    "a part of secret JSON",
    () => refusing({ a: secret(json()) }, ({ a }) => new Error(a.reveal().k)),
    { A: `{"k":"${HIDDEN}"}` },
  ],
  [
    "a URL in validate's error",
    () => refusing({ a: url() }, ({ a }) => new Error(`${a}`, { cause: a })),
    { A: `pg://u:${HIDDEN}@h` },
  ],
  [
    "a connection string that a parser quotes",
    () => ({ a: custom((text) => raise(new Error(`cannot parse ${text}`))) }),
    { A: `Server=x;Password=${HIDDEN}` },
  ],
  [
    "a password in a query",
    () => refusing({ a: url() }, ({ a }) => new Error(`${a} ${a.searchParams.get("password")}`)),
    { A: `pg://h/db?password=${HIDDEN}` },
  ],
  [
    "a password that a list's comma cuts",
    () => ({ a: list(url()) }),
    { A: `pg://u:${HIDDEN},${HIDDEN}@h` },
  ],
  [
    "a password that a map's comma cuts",
    () => ({ a: map(url()) }),
    { A: `x=pg://u:${HIDDEN},${HIDDEN}@h:1` },
  ],
  [
    "a value under a prefix like a credential's",
    () => ({ a: 1 }),
    prefixed(sources({ SECRET_A: HIDDEN }), "SECRET"),
  ],
  [
    "an overridden alias like a credential's",
    () => ({ a: int({ alias: ["A_KEY"] }) }),
    sources({ A_KEY: HIDDEN }, { A: "x" }),
  ],
  [
    "a Secret given to objectGetter",
    () => ({ a: 1, b: [1] }),
    { a: new Secret(HIDDEN), b: [new Secret(HIDDEN)] },
  ],
  [
    "an item of a secret list's default",
    () =>
      refusing(
        { a: secret(list(string(), { default: `${HIDDEN},b` })) },
        ({ a }) => new Error(a.reveal()[0]),
      ),
    {},
  ],
  [
    "a part that a transform of a secret group quotes",
    () => ({ g: secret(transform({ a: string() }, ({ a }) => raise(new Error(a.slice(1))))) }),
    { G_A: `x${HIDDEN}` },
  ],
  [
    "JSON with a member like a credential, in any field",
    () => ({ a: int() }),
    { A: `{"authorization":"${HIDDEN}"}` },
  ],
  [
    "the default of a field whose alias is like a credential's",
    () => ({ a: string({ alias: ["A_KEY"], default: HIDDEN }), b: int() }),
    {},
  ],
  [
    "a secret's default",
    () => refusing({ a: secret(string({ default: HIDDEN })) }, ({ a }) => new Error(a.reveal())),
    {},
  ],
  [
    "a source's warning",
    () => ({ a: secret(int()) }),
    { get: () => ({ value: HIDDEN, warning: `odd: ${HIDDEN}` }) },
  ],
  [
    "a source's error",
    () => ({ a: 1 }),
    { get: () => raise(new Error(`GET https://u:${HIDDEN}@h failed`)) },
  ],
])("%s", (_, shape, source) => {
  test("shows in no error, warning or explanation", async () => {
    const warnings = [];
    const unmarshaller = new Unmarshaller(sources(source), {
      onWarning: (text) => warnings.push(text),
    });
    const error = await unmarshaller.unmarshal(shape()).catch((thrown) => thrown);
    expect(error.name).toBe("ConfigError");
    const explanation = await unmarshaller.explain(shape());
    expect([renderings(error), renderings(explanation), ...warnings].join()).not.toContain(HIDDEN);
  });
});

test("a secret's bad default shows in no fault", () => {
  expect(
    renderings(
      failure({ a: secret(list(int(), { default: HIDDEN })), b: secret(int({ default: HIDDEN })) }),
    ),
  ).not.toContain(HIDDEN);
});

test("describe and explain hide defaults and overridden values", async () => {
  const shape = {
    a: secret(string({ default: HIDDEN })),
    apiToken: HIDDEN,
    db: `pg://u:${HIDDEN}@h`,
    headers: map(string(), { default: { Authorization: HIDDEN } }),
    asText: map(string(), { default: `Cookie=${HIDDEN}` }),
    options: json({ default: { credentials: { id: HIDDEN } } }),
    given: json(),
    b: string(),
    c: list(url(), { default: [new URL(`pg://u:${HIDDEN}@h`), new URL(`pg://u:${HIDDEN}@h`)] }),
  };
  const only = (name, source) => ({
    ...source,
    get: (key) => (key.asEnv() === name ? source.get() : undefined),
  });
  const getter = sources({ A: HIDDEN }, only("B", sensitive(HIDDEN)), {
    A: "new",
    B: "plain",
    GIVEN: `{"auth":["${HIDDEN}"]}`,
  });
  const explanation = await new Unmarshaller(getter).explain(shape);
  expect(explanation.fields.find(({ name }) => name === "B").value).toBe("plain");
  expect(renderings(explanation) + renderings(describe(shape))).not.toContain(HIDDEN);
});

test("what is not secret stays readable", () => {
  const shape = refusing(
    { pin: secret(), tokenTtl: 30 },
    () => new Error("wait at most 30 seconds"),
  );
  expect(failure(shape, { PIN: "t" }).errors[0].message).toBe("wait at most 30 seconds");
  expect(failure({ a: int() }, { A: "pg://ann:pw@db/app" }).message).toContain(
    '"pg://ann:***@db/app"',
  );
});

test.each([
  ...[
    "PGPASSWORD",
    "db.pass",
    "apiKey",
    "APIKEY",
    "AWS_SECRET_ACCESS_KEY",
    "githubToken",
    "SENTRY_DSN",
    "BASIC_AUTH",
  ].map((name) => [name, true]),
  ...["AUTHOR", "PASSENGERS", "KEYBOARD", "AUTH_URL", "PORT"].map((name) => [name, false]),
])("%s looks like a credential: %s", (name, expected) => {
  expect(looksLikeCredential(new Key([name]))).toBe(expected);
});

test("past a bound on the work, messages are withheld instead of searched", () => {
  const item = refusing({ pin: secret() }, ({ pin }) => new Error(`bad ${pin.reveal()}`));
  const items = Array.from({ length: 1000 }, (_, at) => ({ pin: `${HIDDEN}${at}` }));
  const { errors, message } = failure({ items: list(item) }, { items });
  expect([errors[0].reason, errors[999].reason]).toEqual(["bad [redacted]", "[redacted]"]);
  expect(message).not.toContain(HIDDEN);
});

test("a number inside secret JSON is scrubbed", () => {
  const shape = refusing({ a: secret(json()) }, ({ a }) => new Error(`bad ${a.reveal().pin}`));
  expect(failure(shape, { A: '{"pin":48151623}' }).errors[0].reason).toBe("bad [redacted]");
});

test("the start of a secret that JSON.parse() quotes is dropped", () => {
  const shape = refusing({ a: secret() }, ({ a }) => JSON.parse(a.reveal()));
  expect(renderings(failure(shape, { A: HIDDEN.repeat(9) }))).not.toContain("hunter2");
});

test("very deep secret JSON does not break the report", () => {
  const shape = refusing({ a: secret(json()) }, () => new Error("no"));
  const deep = `${"[".repeat(50_000)}${"]".repeat(50_000)}`;
  expect(failure(shape, { A: deep }).errors[0].reason).toBe("no");
});
