import { chain, objectGetter } from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { type ConformanceOptions, conformance, type Factory } from "@flatpack/testkit";
import { describe, test } from "vitest";
import { FakeKms } from "../test/fake-kms.ts";
import { watchable } from "../test/watchable.ts";
import { kmsDecrypt } from "./index.ts";

type Values = Record<string, string | undefined>;

const plain: Factory = async (seed) => {
  const kms = await FakeKms.start();
  const env: Values = seed.values;
  return {
    getter: kmsDecrypt(envGetter({ env, prefix: seed.prefix }), { client: kms.client }),
    set(name, value) {
      if (value === undefined) delete env[name];
      else env[name] = value;
    },
    dispose: () => kms.stop(),
  };
};

const encrypted: Factory = async (seed) => {
  const kms = await FakeKms.start();
  const values: Values = {};
  const source = watchable(values);
  const sealed = new Map<string, string>();
  function set(name: string, value: string | undefined): void {
    // Two spellings agree only if they hold the same ciphertext.
    if (value && !sealed.has(value)) sealed.set(value, kms.value(value));
    values[name] = value && sealed.get(value);
    source.changed();
  }
  for (const [name, value] of Object.entries(seed.values)) set(name, value);
  return {
    getter: kmsDecrypt(chain(source, objectGetter({})), { client: kms.client }),
    set,
    interrupt() {
      kms.failure = { type: "KMSInternalException", status: 500 };
      return () => (kms.failure = undefined);
    },
    stall: () => kms.hold(),
    dispose: () => kms.stop(),
  };
};

const common = { unicodeNames: true, changes: true, snapshot: true, keys: true, close: true };

describe.each<[string, Factory, ConformanceOptions]>([
  ["with nothing encrypted", plain, { ...common, sync: true, prefix: true }],
  [
    "with every value encrypted",
    encrypted,
    { ...common, spellings: true, isolation: true, watch: true, abort: true, outage: true },
  ],
])("kmsDecrypt %s", (_, factory, options) => {
  for (const { name, skip, run } of conformance(factory, options)) {
    if (!skip) test.concurrent(name, run);
  }
});
