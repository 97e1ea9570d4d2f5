import {
  chain,
  type Getter,
  indexedGetter,
  Key,
  objectGetter,
  prefixed,
  wrap,
} from "@flatpack/core";
import { describe, test } from "vitest";
import { EVERY_CLAIM } from "../test/every-claim.ts";
import { MemoryStore } from "../test/memory-store.ts";
import { type ConformanceOptions, conformance, type Factory } from "./index.ts";

type Values = Record<string, string | undefined>;

function overObject(build: (values: Values, prefix: string) => Getter): Factory {
  return (seed) => {
    const values: Values = seed.values;
    return { getter: build(values, seed.prefix), set: (name, value) => (values[name] = value) };
  };
}

function overStore(build: (store: Getter) => Getter): Factory {
  return (seed) => {
    const store = new MemoryStore(seed);
    return { ...store.fixture(), getter: build(store) };
  };
}

const passOn = (getter: Getter) =>
  wrap(getter, { get: (key, options, next) => next(key, options) });
const indexed = { sync: true, spellings: true, unicodeNames: true, keys: true };
const object = { ...indexed, changes: true, snapshot: true, isolation: true };

describe.each<[string, Factory, ConformanceOptions]>([
  ["objectGetter", overObject((values) => objectGetter(values)), object],
  [
    "indexedGetter",
    ({ values }) => ({
      getter: indexedGetter(
        Object.entries(values).map(([name, value]) => [new Key(name.split("/")), value]),
      ),
    }),
    { ...indexed, naming: "path" },
  ],
  [
    "chain of objects",
    overObject((values) => chain(objectGetter({}), false, objectGetter(values), objectGetter({}))),
    object,
  ],
  ["chain with a remote store", overStore((store) => chain(store, objectGetter({}))), EVERY_CLAIM],
  [
    "prefixed object",
    overObject((values, prefix) => prefixed(objectGetter(values), prefix)),
    { ...object, prefix: true },
  ],
  [
    "prefixed remote store",
    (seed) => {
      const store = new MemoryStore({ ...seed, prefix: "" });
      return { ...store.fixture(), getter: prefixed(store, seed.prefix) };
    },
    EVERY_CLAIM,
  ],
  ["wrap of an object", overObject((values) => passOn(objectGetter(values))), object],
  ["wrap of a chain", overStore((store) => passOn(chain(objectGetter({}), store))), EVERY_CLAIM],
])("%s", (_, factory, options) => {
  for (const { name, skip, run } of conformance(factory, options)) {
    if (!skip) test.concurrent(name, run);
  }
});
