import { boolean, int, json, optional, secret, string, Unmarshaller } from "@flatpack/core";
import { afterEach, expect, test, vi } from "vitest";
import { envGetter } from "./index.ts";

afterEach(() => vi.unstubAllGlobals());

function load(shape, options) {
  const hints = [];
  const onWarning = (text) => hints.push(text);
  try {
    return {
      config: new Unmarshaller(envGetter(options), { onWarning }).unmarshalSync(shape),
      hints,
    };
  } finally {
    vi.unstubAllGlobals();
  }
}

function enterBrowser(process) {
  vi.stubGlobal("document", {});
  vi.stubGlobal("process", process);
}

test("takes the numbers, booleans and JSON that Vite and Workers give, but no binding", () => {
  const shape = { dev: boolean(), size: int(), rules: json(), queue: optional(string()) };
  const env = { DEV: false, SIZE: 0, RULES: { a: [1] }, QUEUE: new (class Queue {})() };
  expect(load(shape, { env })).toEqual({
    config: { dev: false, size: 0, rules: { a: [1] }, queue: undefined },
    hints: [],
  });
});

test.each([undefined, { env: {} }])(
  "in a browser whose process is %j, says what to pass",
  (process) => {
    enterBrowser(process);
    expect(load({ size: 1 })).toEqual({
      config: { size: 1 },
      hints: [expect.stringContaining("envGetter({ env: import.meta.env })")],
    });
  },
);

test("in a browser, hints once at each secret", () => {
  enterBrowser(undefined);
  const { hints } = load({ db: { token: secret() }, size: 1 }, { env: { DB_TOKEN: "abcd" } });
  expect(hints).toEqual([
    expect.stringContaining("DB_TOKEN is a secret(), but it is loaded in a browser"),
  ]);
});

test("a document in Node, as jsdom makes, is not a browser", () => {
  vi.stubGlobal("document", {});
  expect(load({ unsetSize: 1, unsetToken: optional(secret()) }).hints).toEqual([]);
});

test("a prefix in place of the options is refused", () => {
  expect(() => envGetter("APP")).toThrow('write envGetter({ prefix: "APP" })');
});
