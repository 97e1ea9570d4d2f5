import {
  bigint,
  boolean,
  int,
  json,
  list,
  map,
  optional,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { renderings } from "@flatpack/test-servers";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { type SecretsManagerGetterOptions, secretsManagerGetter } from "./index.ts";

type Options = Partial<SecretsManagerGetterOptions>;

function loader(SecretString: string, options: Options = {}, onWarning = vi.fn()) {
  const client = { send: async () => ({ SecretString }) };
  const source = secretsManagerGetter({ secretId: "shop", client, ...options });
  return new Unmarshaller(source, { strict: true, onWarning });
}

async function refusal(text: string, options: Options, shape: object): Promise<string> {
  const error = await loader(text, options)
    .unmarshal(shape)
    .then(
      () => expect.unreachable(),
      (thrown) => thrown,
    );
  expect(renderings(error)).not.toContain("hunter2");
  return error.message;
}

test("numbers keep every digit", async () => {
  const text = '{"id": 12345678901234567890123, "version": 1.10, "pin": 1e3, "on": true}';
  const shape = { id: bigint(), version: string(), pin: string(), on: boolean() };
  expect(await loader(text).unmarshal(shape)).toEqual({
    id: 12345678901234567890123n,
    version: "1.10",
    pin: "1e3",
    on: true,
  });
});

test("objects are groups or maps, arrays are lists, and null is unset", async () => {
  const text = '\ufeff {"db":{"hosts":["a,b","c"],"port":null},"keys":{"gitHub":"x"},"no":null}\n';
  const shape = {
    db: { hosts: list(string()), port: 5432 },
    keys: map(string()),
    no: optional(int()),
  };
  expect(await loader(text).unmarshal(shape)).toEqual({
    db: { hosts: ["a,b", "c"], port: 5432 },
    keys: { gitHub: "x" },
    no: undefined,
  });
});

test("any JSON comes back as JSON.parse reads it", async () => {
  const values = fc.array(fc.jsonValue({ stringUnit: "binary-ascii" }), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(values, fc.constantFrom("", "\t"), async (value, indent) => {
      const text = JSON.stringify(
        { value },
        (_, part) => (typeof part === "number" ? 1 : part),
        indent,
      );
      expect(await loader(text).unmarshal({ value: json() })).toEqual(JSON.parse(text));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("every value is sensitive, and has its member as its origin", async () => {
  const text = '{"motto":"hunter2","pool":{"size":"hunter2"},"ports":["hunter2"]}';
  const shape = { motto: string(), pool: { size: int() }, ports: list(int()) };
  expect(await refusal(text, {}, shape)).toContain("secrets-manager:shop#pool.size");
  expect(renderings(await loader(text).explain(shape))).not.toContain("hunter2");
  expect(await refusal("hunter2", { under: "port" }, { port: 80 })).toContain(
    "secrets-manager:shop",
  );
});

test.each(['{"', "{x}", "[1]", "007", "null", '"quoted"'])(
  "the plain secret %s is verbatim",
  async (text) => {
    const { pin } = await loader(text, { under: "pin" }).unmarshal({ pin: secret() });
    expect(pin.reveal()).toBe(text);
  },
);

test.each<[string, string, Options, string]>([
  ["a plain secret with no key", "hunter2", {}, "give its key as under"],
  ["broken JSON", '{"user":"hunter2",}', {}, "not a valid JSON object"],
  ["rename for a plain secret", "hunter2", { under: "db", rename: { a: "b" } }, "rename needs one"],
  ["a repeated member", '{"pin":"hunter2","pin":"b"}', {}, "shop#pin  is set twice"],
  ["a rename onto a member", '{"a":"hunter2","b":"c"}', { rename: { a: "b" } }, "shop#a and "],
  ["a plain secret that nothing reads", "hunter2", { under: "apiKye" }, "API_KYE"],
  ["a plain secret for a group", "hunter2", { under: "db" }, "DB"],
  ["broken JSON for a group", '{"user":"hunter2"', { under: "db" }, "DB"],
])("refuses %s without quoting it", async (_, text, options, message) => {
  expect(await refusal(text, options, { db: { user: "app" } })).toContain(message);
});

test("rename can swap names, and Object's own names are ordinary members", async () => {
  const text = '{"a":"1","b":"2","constructor":"3","__proto__":{"c":"4"}}';
  const config = await loader(text, { rename: { a: "b", b: "a", constructor: "d" } }).unmarshal({
    a: "",
    b: "",
    c: "",
    d: "",
  });
  expect(config).toEqual({ a: "2", b: "1", c: "", d: "3" });
});
