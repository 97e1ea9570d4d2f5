import { expect, test } from "vitest";
import { runScript } from "./script.ts";

test("gives the output and exit code of a script", async () => {
  const source = "console.log(process.env.WORD); console.error('oh'); process.exitCode = 3";
  expect(await runScript(source, { env: { WORD: "hi" } })).toMatchObject({
    code: 3,
    stdout: "hi\n",
    stderr: "oh\n",
  });
});

test("rejects a script that does not exit by itself", async () => {
  await expect(runScript("setInterval(() => {}, 1000)", { timeout: 500 })).rejects.toThrow(
    "did not exit by itself",
  );
});
