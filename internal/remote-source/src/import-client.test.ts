import { expect, test, vi } from "vitest";
import { importClient } from "./import-client.ts";

const notFound = (name) =>
  Object.assign(new Error(`Cannot find package '${name}' imported from /app/main.mjs`), {
    code: "ERR_MODULE_NOT_FOUND",
  });

test.each([
  ["absent", notFound("absent"), /^absent could not be loaded; check that it is installed$/],
  ["parent", notFound("child"), /^parent could not be loaded: Cannot find package 'child'/],
  ["cjs", new Error('Dynamic require of "events" is not supported'), /"events".*--banner:js=/],
  ["files", new ReferenceError("__dirname is not defined in ES module scope"), /--external:files$/],
  ["other", new SyntaxError("Unexpected token\n  at x"), /be loaded: Unexpected token$/],
])("%s: says why the client did not load, every time", async (name, error, message) => {
  const load = vi.fn().mockRejectedValueOnce(error).mockResolvedValue({});
  for (const _ of [1, 2]) {
    await expect(importClient(name, load)).rejects.toMatchObject({
      message: expect.stringMatching(message),
      fault: "final",
    });
  }
});

test("gives the module", async () => {
  expect(await importClient("node:path", () => import("node:path"))).toHaveProperty("join");
});
