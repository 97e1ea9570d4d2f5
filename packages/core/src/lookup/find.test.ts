import { expect, describe as suite, test, vi } from "vitest";
import { bare, load, problems } from "../../test/loading.ts";
import { group, int, list, optional, port, secret, string } from "../index.ts";

suite("precedence", () => {
  const shape = { http: { port: port({ default: 1, alias: ["PORT", "OLD_PORT"] }) } };

  test.each([
    ["the later source", [{ HTTP_PORT: 2 }, { HTTP_PORT: 3 }], 3],
    ["the later source, through an alias", [{ HTTP_PORT: 2 }, { OLD_PORT: 3 }], 3],
    ["the own name, within a source", [{ HTTP_PORT: 2, PORT: 3 }], 2],
    ["the first alias, within a source", [{ PORT: 2, OLD_PORT: 3 }], 2],
    ["an earlier source, over an empty value", [{ HTTP_PORT: 2 }, { HTTP_PORT: "" }], 2],
    ["the default, over an empty value", [{ HTTP_PORT: "" }], 1],
  ])("%s wins", (_, layers, expected) => {
    expect(load(shape, ...layers).http.port).toBe(expected);
  });

  test("an empty value wins with allowEmpty", () => {
    const fields = { a: string({ allowEmpty: true }), b: list(int(), { allowEmpty: true }) };
    expect(load(fields, { A: "x", B: "1" }, { A: "", B: "" })).toEqual({ a: "", b: [] });
  });

  test("a value that loses is never read", () => {
    const get = vi.fn(() => "2");
    expect(load(shape, { get }, { PORT: 3 }).http.port).toBe(3);
    expect(get).not.toHaveBeenCalled();
  });

  test("a group's alias names its fields too", () => {
    expect(load({ db: group({ host: "a" }, { alias: ["PG"] }) }, { PG_HOST: "b" }).db.host).toBe(
      "b",
    );
  });
});

test("a source gets the field's hints", () => {
  const get = vi.fn(() => "x");
  load({ a: secret(), b: string({ allowEmpty: true }) }, { get });
  expect(
    get.mock.calls.map(([key, { secret, allowEmpty }]) => [`${key}`, secret, allowEmpty]),
  ).toEqual([
    ["a", true, false],
    ["b", false, true],
  ]);
});

suite("optional", () => {
  const validate = vi.fn();
  const shape = {
    tls: optional({ cert: string(), port: 443, inner: { a: 1, validate } }),
    n: optional(int()),
  };

  test("is undefined when nothing is set, and nothing in it is validated", () => {
    expect(load(shape, { TLS: "on", TLS_CERT: "" })).toStrictEqual({
      tls: undefined,
      n: undefined,
    });
    expect(validate).not.toHaveBeenCalled();
  });

  test("appears once a key is set, in a source that cannot list keys too", () => {
    expect(load(shape, bare({ TLS_CERT: "c", N: "0" }))).toMatchObject({
      tls: { cert: "c", port: 443 },
      n: 0,
    });
  });

  test("then needs its required keys", () => {
    expect(problems(shape, { TLS_INNER_A: "2" })).toEqual([
      "Missing: TLS_CERT is required; looked in s0",
    ]);
  });

  test("does not excuse a bad value", () => {
    expect(problems(shape, { N: "x" })).toEqual(['BadValue: N "x" is not an integer (s0)']);
  });
});
