import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../test/loading.ts";
import {
  bytes,
  custom,
  describe,
  duration,
  group,
  ignore,
  int,
  json,
  list,
  map,
  oneOf,
  optional,
  port,
  secret,
  string,
} from "../index.ts";

test("lists each setting", () => {
  const fields = describe({
    http: group(
      { port: port({ default: 80, alias: ["PORT"], description: "Where to listen" }) },
      { key: "web" },
    ),
    level: oneOf(["a", "b"]),
    password: secret(),
    tls: optional({ cert: string(), size: 1 }),
    retries: optional(int(), { impliedDefault: 3 }),
    servers: list({ host: string() }),
    own: { unmarshalFrom() {} },
    colour: custom(Number, { default: 1 }),
    skipped: ignore(1),
  });
  expect(fields).toMatchObject([
    {
      name: "WEB_PORT",
      path: "http.port",
      type: "port",
      required: false,
      default: "80",
      aliases: ["PORT"],
      description: "Where to listen",
    },
    { name: "LEVEL", required: true, hasDefault: false, choices: ["a", "b"] },
    { name: "PASSWORD", type: "string", secret: true, sensitive: true, required: true },
    { name: "TLS_CERT", required: false, requiredWith: "TLS" },
    { name: "TLS_SIZE", required: false, requiredWith: undefined, default: "1" },
    { name: "RETRIES", required: false, default: "3" },
    {
      name: "SERVERS",
      type: "list(group)",
      items: [{ name: "SERVERS_0_HOST", path: "servers.*.host" }],
    },
    { name: "OWN", type: "unmarshalFrom", required: false },
    { name: "COLOUR", hasDefault: true, default: undefined },
  ]);
});

test("each default's text reads back as the default", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab ,:=[]{}"\\\n') });
  const defaults = fc.record({
    texts: fc.array(text),
    record: fc.dictionary(text, text),
    n: fc.nat(),
  });
  fc.assert(
    fc.property(defaults, ({ texts, record, n }) => {
      const shape = {
        a: list(string(), { default: texts }),
        b: map(string(), { default: record }),
        c: duration({ default: n / 8, unit: "h" }),
        d: bytes({ default: n, unit: "MB" }),
        e: list(
          { wait: duration(), tags: list(string()), extra: json() },
          { default: [{ wait: n, tags: texts, extra: record }] },
        ),
        f: list(list(int()), { default: [[n], [n, n], []] }),
        g: [new Date(n)],
        h: list(json(), { default: [n, "x"] }),
      };
      const written = Object.fromEntries(
        describe(shape).map((field) => [field.name, field.default]),
      );
      expect(Object.values(written)).not.toContain(undefined);
      expect(load(shape, written)).toEqual(load(shape));
    }),
    { seed: 3, numRuns: 200 },
  );
});
