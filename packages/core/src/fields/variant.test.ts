import { expect, test } from "vitest";
import {
  bare,
  changeOf,
  explain,
  load,
  problems,
  sources,
  warningsOf,
} from "../../test/loading.ts";
import { describe, int, list, map, optional, string, Unmarshaller, variant } from "../index.ts";

const cases = { s3: { bucket: string(), retries: 3 }, local: { dir: "./data", retries: 0 } };
const shape = { storage: variant("driver", cases, { default: "local" }) };
const strictly = (of, ...layers) =>
  new Unmarshaller(sources(...layers), { strict: "pedantic" }).unmarshalSync(of);

test("reads and requires only the chosen case", () => {
  expect(load(shape, {}).storage).toEqual({ driver: "local", dir: "./data", retries: 0 });
  expect(load(shape, { STORAGE_DRIVER: "S3", STORAGE_BUCKET: "b" }).storage).toEqual({
    driver: "s3",
    bucket: "b",
    retries: 3,
  });
  expect(problems(shape, { STORAGE_DRIVER: "s3" })).toEqual([
    "Missing: STORAGE_BUCKET is required when STORAGE_DRIVER=s3; looked in s0",
  ]);
});

test("never asks a source for another case's keys", () => {
  const asked = [];
  load(shape, { get: (key) => void asked.push(key.asEnv()) });
  expect(asked).toEqual(["STORAGE_DRIVER", "STORAGE_DIR", "STORAGE_RETRIES"]);
});

test("a bad or missing tag is the only problem", () => {
  expect(problems(shape, { STORAGE_DRIVER: "gcs" })).toEqual([
    expect.stringMatching(/^BadValue: STORAGE_DRIVER "gcs" is not one of s3, local/),
  ]);
  const untagged = { storage: variant("driver", cases) };
  expect(problems(untagged, {})).toEqual(["Missing: STORAGE_DRIVER is required; looked in s0"]);
});

test("another case's keys are not unknown, but a key of no case is", () => {
  expect(strictly(shape, { STORAGE_DRIVER: "local", STORAGE_BUCKET: "b" }).storage.driver).toBe(
    "local",
  );
  expect(() => strictly(shape, { STORAGE_REGION: "b" })).toThrow("is not a setting");
});

test("a typo of the tag is hinted at", () => {
  expect(warningsOf(shape, { STORAGE_DRIVR: "s3" })).toEqual([
    expect.stringContaining("STORAGE_DRIVR a typo"),
  ]);
});

test("a case may be a class, whose validate() sees the tag", () => {
  class Disk {
    size = int();
    validate() {
      if (!this.size) throw new Error(`a ${this.kind} needs a size`);
    }
  }
  const disks = { store: variant("kind", { disk: Disk, none: {} }) };
  expect(load(disks, { STORE_KIND: "disk", STORE_SIZE: "1" }).store).toBeInstanceOf(Disk);
  expect(load(disks, { STORE_KIND: "none" }).store).toEqual({ kind: "none" });
  expect(problems(disks, { STORE_KIND: "disk", STORE_SIZE: "0" })).toEqual([
    "Invalid: STORE a disk needs a size",
  ]);
});

test("is an item of a list or map, by keys or as JSON", () => {
  const item = variant("driver", cases);
  const config = strictly(
    { all: list(item), named: map(item), one: item },
    {
      ALL: '[{"driver":"s3","bucket":"a"},{"driver":"local"}]',
      ALL_1_DIR: "/x",
      NAMED_EU_DRIVER: "s3",
      NAMED_EU_BUCKET: "eu",
      ONE: '{"driver":"s3","bucket":"c"}',
    },
  );
  expect(config).toEqual({
    all: [
      { driver: "s3", bucket: "a", retries: 3 },
      { driver: "local", dir: "/x", retries: 0 },
    ],
    named: { EU: { driver: "s3", bucket: "eu", retries: 3 } },
    one: { driver: "s3", bucket: "c", retries: 3 },
  });
});

test("a field that two cases have is read from JSON by the chosen one", () => {
  for (const driver of ["s3", "local"]) {
    const STORAGE = JSON.stringify({ driver, bucket: "b", retries: 7 });
    expect(strictly(shape, { STORAGE }).storage.retries).toBe(7);
  }
});

test("is the root, or inside another variant", () => {
  const auth = variant("kind", { none: {}, basic: { user: string() } });
  const root = variant("mode", { off: {}, on: { auth } });
  expect(load(root, bare({ MODE: "on", AUTH_KIND: "basic", AUTH_USER: "u" }))).toEqual({
    mode: "on",
    auth: { kind: "basic", user: "u" },
  });
  expect(describe(root).at(-1).when).toBe("MODE=on and AUTH_KIND=basic");
});

test("an optional one appears once any of its keys is set", () => {
  const maybe = { storage: optional(variant("driver", cases)) };
  expect(load(maybe, {})).toEqual({ storage: undefined });
  expect(problems(maybe, { STORAGE_BUCKET: "b" })).toEqual([
    "Missing: STORAGE_DRIVER is required; looked in s0",
  ]);
});

test("a case's default may be computed", () => {
  const named = {
    app: "shop",
    storage: variant("driver", { s3: { bucket: string({ defaultFrom: (c) => c.app }) } }),
  };
  expect(load(named, { STORAGE_DRIVER: "s3" }).storage).toEqual({ driver: "s3", bucket: "shop" });
});

test("faults in the shape are found in every case", () => {
  expect(problems({ a: variant("kind", { x: { b: new Map() }, y: string() }) })).toHaveLength(2);
  expect(problems({ a: variant("kind", { x: { kind: "x" } }) })[0]).toContain(
    "is the name of both",
  );
  expect(problems({ a: variant("kind", { x: {} }, { default: "y" }) })[0]).toContain(
    "has a default that",
  );
});

test("describe lists every case, and explain the chosen one", async () => {
  expect(describe(shape).map(({ name, required, when }) => [name, required, when])).toEqual([
    ["STORAGE_DRIVER", false, undefined],
    ["STORAGE_BUCKET", false, "STORAGE_DRIVER=s3"],
    ["STORAGE_RETRIES", false, "STORAGE_DRIVER=s3"],
    ["STORAGE_DIR", false, "STORAGE_DRIVER=local"],
    ["STORAGE_RETRIES", false, "STORAGE_DRIVER=local"],
  ]);
  const { fields } = await explain(shape, {});
  expect(fields.map(({ path }) => path)).toEqual([
    "storage.driver",
    "storage.dir",
    "storage.retries",
  ]);
  const untagged = await explain({ storage: variant("driver", cases) }, {});
  expect(untagged.fields.map(({ name }) => name)).toEqual(["STORAGE_DRIVER"]);
});

test("a watch follows a change of case", async () => {
  const { config, keys } = await changeOf(shape, {}, { STORAGE_DRIVER: "s3", STORAGE_BUCKET: "b" });
  expect(config.storage).toEqual({ driver: "s3", bucket: "b", retries: 3 });
  expect(keys.map(String).sort()).toEqual([
    "storage.bucket",
    "storage.dir",
    "storage.driver",
    "storage.retries",
  ]);
});

class Vault {
  async unmarshalFrom(reader) {
    this.path = await reader.get("path");
  }
}
const store = (options) => variant("driver", { ...cases, vault: Vault }, options);
const VAULT = { driver: "vault", path: "kv" };

test.each([
  ["keys", store(), { A_DRIVER: "vault", A_PATH: "kv" }, VAULT],
  ["JSON on its name", store(), { A: JSON.stringify(VAULT) }, VAULT],
  ["a JSON list", list(store()), { A: JSON.stringify([VAULT]) }, [VAULT]],
  ["the JSON of its group", { b: store() }, { A: JSON.stringify({ b: VAULT }) }, { b: VAULT }],
  [
    "a list, embedded",
    list({ b: store({ key: "" }) }),
    { A: JSON.stringify([VAULT]) },
    [{ b: VAULT }],
  ],
  ["a group, embedded", { b: store({ key: "" }) }, { A: JSON.stringify(VAULT) }, { b: VAULT }],
  [
    "a list, in another variant",
    list(variant("kind", { remote: store() })),
    { A: JSON.stringify([{ kind: "remote", ...VAULT }]) },
    [{ kind: "remote", ...VAULT }],
  ],
  [
    "a list with a key over it",
    list(store()),
    { A: JSON.stringify([{ driver: "vault", path: "old" }, { driver: "local" }]), A_0_PATH: "kv" },
    [VAULT, { driver: "local", dir: "./data", retries: 0 }],
  ],
])("a case with an unmarshalFrom hook reads %s", async (_, a, values, expected) => {
  const unmarshaller = new Unmarshaller(sources(values), { strict: "pedantic" });
  expect(await unmarshaller.unmarshal({ a })).toEqual({ a: expected });
});
