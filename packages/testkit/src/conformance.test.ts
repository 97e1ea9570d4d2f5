import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { objectGetter } from "@flatpack/core";
import { describe, expect, test, vi } from "vitest";
import { FAULTS } from "../test/broken-stores.ts";
import { EVERY_CLAIM } from "../test/every-claim.ts";
import { MemoryStore } from "../test/memory-store.ts";
import { type Check, conformance, type Factory, type Fixture, type Seed } from "./index.ts";

const sound: Factory = (seed) => new MemoryStore(seed).fixture();

function pick(checks: Check[], start: string): Check {
  const matches = checks.filter(({ name }) => name.startsWith(start));
  expect(matches).toHaveLength(1);
  return matches[0] as Check;
}

describe("a sound Getter", () => {
  for (const { name, skip, run } of conformance(sound, EVERY_CLAIM)) {
    if (!skip) test.concurrent(name, run);
  }
});

test("a slow poller that compares versions converges", async () => {
  const polling: Factory = (seed) => {
    const store = new MemoryStore(seed);
    let version = 0;
    store.events.on("change", () => version++);
    store.watch = (onChange) => {
      let seen = 0;
      const timer = setInterval(() => {
        if (seen !== version) onChange();
        seen = version;
      }, 700);
      return () => clearInterval(timer);
    };
    return store.fixture();
  };
  await expect(pick(conformance(polling, EVERY_CLAIM), "watch: ends on").run()).resolves.toBe(
    undefined,
  );
});

describe("a Getter broken on purpose", () => {
  for (const [start, plant, message, options] of FAULTS) {
    test.concurrent(`fails "${start}" with ${message}`, async () => {
      const broken: Factory = (seed) => {
        const store = new MemoryStore(seed);
        plant(store);
        return store.fixture();
      };
      const check = pick(conformance(broken, { ...EVERY_CLAIM, timeout: 2000, ...options }), start);
      expect(check.skip).toBe(false);
      await expect(check.run()).rejects.toThrow(message);
    });
  }

  test("exists for every check", () => {
    const unproven = conformance(sound).filter(
      ({ name }) => !FAULTS.some(([start]) => name.startsWith(start)),
    );
    expect(unproven).toEqual([]);
  });
});

test("a check that does not apply says why, and cannot pass", async () => {
  const factory = vi.fn(sound);
  const check = pick(conformance(factory, { outage: true }), "outage: a watch recovers");
  expect(check).toMatchObject({
    skip: true,
    name: "outage: a watch recovers by itself (does not apply: needs watch)",
  });
  await expect(check.run()).rejects.toThrow("Register a check as skipped");
  expect(factory).not.toHaveBeenCalled();
});

test("a claim set to false leaves a member untested", async () => {
  const checks = conformance(sound, { ...EVERY_CLAIM, watch: false });
  await pick(checks, "claims:").run();
  expect(pick(checks, "watch: reports").skip).toBe(true);
});

test.each([
  [{}, "", "DATABASE_MAX_CONNS"],
  [{ prefix: true }, "app", "APP_DATABASE_MAX_CONNS"],
  [{ naming: "path" }, "", "database/maxConns"],
  [{ naming: "path", prefix: true }, "app", "app/database/maxConns"],
] as const)(
  "with %o the factory gets names as its store spells them",
  async (options, prefix, name) => {
    const factory = vi.fn(({ values }: Seed) => ({ getter: { get: () => values[name] } }));
    await expect(pick(conformance(factory, options), "found: flat").run()).rejects.toThrow();
    expect(factory).toHaveBeenCalledExactlyOnceWith({
      prefix,
      values: expect.objectContaining({ [name]: "10" }),
    });
  },
);

test("a failed check mends the store, closes the Getter and disposes, and keeps its error", async () => {
  const steps: string[] = [];
  const factory: Factory = () => ({
    getter: { get: () => undefined, close: () => void steps.push("close") },
    interrupt: () => () => steps.push("mend"),
    dispose() {
      steps.push("dispose");
      throw new Error("untidy");
    },
  });
  const checks = conformance(factory, { outage: true });
  await expect(pick(checks, "outage: a read fails").run()).rejects.toThrow("out of reach");
  expect(steps).toEqual(["mend", "close", "dispose"]);
  await expect(pick(checks, "missing: an empty store").run()).rejects.toThrow("untidy");
});

test.each<[string, Fixture, string]>([
  ["found: flat", objectGetter({}) as never, "the factory must return { getter }"],
  ["snapshot: later", { getter: objectGetter({}) }, "needs the fixture to have set()"],
  ["abort: a pending", { getter: objectGetter({}) }, "the fixture needs stall()"],
])("%s says what the fixture lacks", async (start, fixture, message) => {
  const checks = conformance(() => fixture, EVERY_CLAIM);
  await expect(pick(checks, start).run()).rejects.toThrow(message);
});

describe("under node:test", () => {
  function run(...args: string[]) {
    const script = join(import.meta.dirname, "../test/node-test.mjs");
    const { status, stdout } = spawnSync(
      process.execPath,
      ["--test-reporter=tap", script, ...args],
      { encoding: "utf8" },
    );
    const count = (word: string) => Number(stdout.match(new RegExp(`^# ${word} (\\d+)`, "m"))?.[1]);
    return { status, pass: count("pass"), fail: count("fail"), skipped: count("skipped") };
  }
  const checks = conformance(sound, { sync: true });
  const skipped = checks.filter(({ skip }) => skip).length;
  const applying = checks.length - skipped;

  test("a sound Getter passes, and what does not apply counts as skipped", () => {
    expect(run()).toEqual({ status: 0, pass: applying, fail: 0, skipped });
  });

  test("a broken Getter fails", () => {
    expect(run("--trim")).toEqual({ status: 1, pass: applying - 1, fail: 1, skipped });
  });
});
