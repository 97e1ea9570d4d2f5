import { expect, onTestFinished, test } from "vitest";

test("works on the releases of Node that have no process.getBuiltinModule", async () => {
  const { getBuiltinModule } = process;
  onTestFinished(() => void Object.assign(process, { getBuiltinModule }));
  Object.assign(process, { getBuiltinModule: undefined });
  const { locate, readFile } = await import("./index.ts");
  const { path } = locate(new URL(import.meta.url), "test");
  expect(readFile(path, 1).toString()).toContain("this very text");
});
