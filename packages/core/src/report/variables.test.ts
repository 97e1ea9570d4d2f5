import { expect, test, vi } from "vitest";
import { load, sources } from "../../test/loading.ts";
import {
  duration,
  int,
  list,
  map,
  optional,
  secret,
  string,
  Unmarshaller,
  variant,
} from "../index.ts";

async function variablesOf(shape, ...layers) {
  const onVariables = vi.fn();
  await new Unmarshaller(sources(...layers)).unmarshal(shape, { onVariables }).catch(() => {});
  return onVariables.mock.calls[0]?.[0];
}

test("gives each setting's winning text or default, which load back as the same values", async () => {
  const shape = {
    db: { password: secret(), timeout: duration({ default: "30s" }), spare: optional(int()) },
    workers: int({ defaultFrom: () => 4 }),
    path: string({ env: "SHOP_PATH" }),
    servers: list({ host: string(), port: 80 }),
    labels: map(string()),
    storage: variant("driver", { s3: { bucket: string() }, local: {} }, { default: "local" }),
  };
  const given = { DB_PASSWORD: "p w", PATH: "/", SERVERS_0_HOST: "a", LABELS: "x:1" };
  const variables = await variablesOf(shape, { DB_PASSWORD: "old" }, given);
  expect(variables).toEqual({
    DB_PASSWORD: "p w",
    DB_TIMEOUT: "30s",
    WORKERS: "4",
    SHOP_PATH: "/",
    SERVERS: '[{"host":"a","port":"80"}]',
    LABELS: "x:1",
    STORAGE_DRIVER: "local",
  });
  expect(load(shape, variables)).toEqual(load(shape, given));
});

test("gives nothing of a bad configuration", async () => {
  expect(await variablesOf({ a: 1, b: int() }, {})).toBeUndefined();
});

test("leaves out a shared variable on which its fields' defaults differ", async () => {
  const shape = { a: int({ env: "N", default: 1 }), b: int({ env: "N", default: 2 }) };
  expect(await variablesOf(shape, {})).toEqual({});
  expect(await variablesOf(shape, { N: "3" })).toEqual({ N: "3" });
});
