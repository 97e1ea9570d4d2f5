import { objectGetter } from "@flatpack/core";
import { afterEach, expect, test, vi } from "vitest";
import { setDataSource, unmarshal, unmarshalSync } from "./index.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  setDataSource();
});

test("reads the environment, or the source that is set", async () => {
  const shape = { flatpackTest: 0 };
  const both = async () => [
    unmarshalSync(shape).flatpackTest,
    (await unmarshal(shape)).flatpackTest,
  ];
  vi.stubEnv("FLATPACK_TEST", "1");
  expect(await both()).toEqual([1, 1]);
  setDataSource(objectGetter({ FLATPACK_TEST: "2" }));
  expect(await both()).toEqual([2, 2]);
  setDataSource();
  expect(await both()).toEqual([1, 1]);
});
