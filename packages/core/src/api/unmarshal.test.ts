import { afterEach, expect, test, vi } from "vitest";
import { never, rejectionOf, thrownBy } from "../../test/loading.ts";
import {
  ConfigError,
  objectGetter,
  port,
  string,
  unmarshalSyncWith,
  unmarshalWith,
} from "../index.ts";

afterEach(() => vi.restoreAllMocks());

const shape = { host: "localhost", port: port() };

test("loads a shape from a source, now or later", async () => {
  const source = objectGetter({ PORT: "80" });
  const onVariables = vi.fn();
  expect(unmarshalSyncWith(source, shape)).toEqual({ host: "localhost", port: 80 });
  expect(await unmarshalWith(source, shape, { onVariables })).toEqual({
    host: "localhost",
    port: 80,
  });
  expect(onVariables.mock.calls).toEqual([[{ HOST: "localhost", PORT: "80" }]]);
});

test("fails with the report", async () => {
  const source = objectGetter({ PORT: "x" });
  for (const error of [
    thrownBy(() => unmarshalSyncWith(source, shape)),
    await rejectionOf(unmarshalWith(source, shape)),
  ]) {
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toContain('PORT  "x" is not a port');
  }
});

test("hints on the console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  unmarshalSyncWith(objectGetter({ NAME: "undefined" }), { name: string() });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("NAME is what a program prints")]]);
});

test("a signal cancels the load", async () => {
  const controller = new AbortController();
  const loading = unmarshalWith({ get: never }, shape, { signal: controller.signal });
  controller.abort("stop");
  expect(await rejectionOf(loading)).toBe("stop");
});

test("what is no source is refused, and the asynchronous form rejects", async () => {
  expect(() => unmarshalSyncWith(objectGetter, shape)).toThrow("needs a source");
  await expect(unmarshalWith(shape, shape)).rejects.toThrow("needs a source");
});
