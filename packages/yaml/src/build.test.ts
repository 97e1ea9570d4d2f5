import { join } from "node:path";
import { expect, test } from "vitest";
import { startNode } from "../../../internal/test-servers/src/index.ts";

test("the variables that make the library log do not print the document", async () => {
  const script = `const source = { get: () => "password: hunter2" };
    const view = require(".").yamlGetter({ source, key: "doc" }).snapshot();
    console.log(String(view.keys()));`;
  const env = { LOG_STREAM: "stdout", LOG_TOKENS: "true" };
  const cwd = join(import.meta.dirname, "..");
  const outcome = await startNode(["--eval", script], { cwd, env }).exited;
  expect(outcome).toMatchObject({ code: 0, stdout: "password\n", stderr: "" });
});
