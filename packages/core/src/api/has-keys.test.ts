import { expect, test } from "vitest";
import { sources } from "../../test/loading.ts";
import { hasKeys, Key } from "../index.ts";

test("names the keys that are unset or empty", async () => {
  const getter = sources({ DB_HOST: "a", B: "" }, { c: "1" });
  expect(await hasKeys(getter, ["db.host", new Key(["c"])])).toEqual({ ok: true, missing: [] });
  expect(await hasKeys(getter, ["b", "c", "d.e"])).toEqual({
    ok: false,
    missing: [new Key(["b"]), new Key(["d", "e"])],
  });
});

test("does not take an outage for missing keys", async () => {
  const down = { name: "store", get: () => Promise.reject(new Error("refused")) };
  await expect(hasKeys(down, ["a"])).rejects.toThrow(/store +refused/);
});
