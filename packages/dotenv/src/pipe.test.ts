import { spawn } from "node:child_process";
import { closeSync, constants, openSync, renameSync, writeSync } from "node:fs";
import { Unmarshaller } from "@flatpack/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { live } from "../../../internal/file-watch/test/live.ts";
import { makeFifo, scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { dotenvGetter } from "./dotenv-getter.ts";

const shape = { a: 0, b: 0 };

/** A named pipe, and a shell that runs `script` with the pipe's path as `$0`. */
function pipe(script?: string): string {
  const path = scratch()(".env");
  makeFifo(path);
  if (script) {
    const writer = spawn("sh", ["-c", script, path], { stdio: "ignore" });
    onTestFinished(() => void writer.kill());
  }
  return path;
}

const reader = (path: string, timeout = 30_000) =>
  new Unmarshaller(dotenvGetter({ path, optional: true }), { strict: true, timeout });

describe.for(["unmarshal", "unmarshalSync"] as const)("%s", (method) => {
  const load = async (path: string, timeout?: number) => reader(path, timeout)[method](shape);

  test.for([
    ["is waiting", 'printf "A=1\\nB=22" > "$0"'],
    ["comes late", 'sleep 0.2; printf "A=1\\nB=22" > "$0"'],
    ["pauses in mid-value", '{ printf "A=1\\nB=2"; sleep 0.2; printf 2; } > "$0"'],
    [
      "serves it in a loop",
      'trap "" PIPE; while :; do printf "A=1\\nB=22" > "$0" || [ -p "$0" ] || exit; done',
    ],
    [
      "has more than the pipe holds",
      '{ yes "# note" | head -n 50000; echo A=1; echo B=22; } > "$0"',
    ],
  ])("reads a pipe whose writer %s", async ([, script]) => {
    expect(await load(pipe(script))).toEqual({ a: 1, b: 22 });
  });

  test("fails when no writer comes, even if the file is optional", async () => {
    await expect(load(pipe(), 200)).rejects.toThrow("a named pipe to which nothing was written");
  });

  test("fails when the writer never stops", async () => {
    await expect(load(pipe('exec yes > "$0"'))).rejects.toThrow("larger than the limit of 16 MiB");
  });

  test("takes neither half of a slow write for the whole", async () => {
    const path = pipe();
    const file = openSync(path, constants.O_RDWR);
    writeSync(file, "A=1\n");
    await expect(load(path, 200)).rejects.toThrow("a named pipe whose writer did not finish");
    writeSync(file, "B=2\n");
    closeSync(file);
    expect(await load(path)).toEqual({ a: 1, b: 2 });
  });
});

test("loads that overlap each get all of it", async () => {
  const path = pipe('{ echo A=1; sleep 0.1; echo B=2; } > "$0"');
  const configs = await Promise.all([1, 2, 3].map(() => reader(path).unmarshal(shape)));
  expect(configs).toEqual(Array(3).fill({ a: 1, b: 2 }));
});

test("a cancelled load lets go of the pipe", async () => {
  const path = pipe();
  const controller = new AbortController();
  const view = dotenvGetter({ path }).snapshot?.({ signal: controller.signal });
  controller.abort();
  await expect(view).rejects.toThrow("named pipe");
  expect(() => openSync(path, constants.O_WRONLY | constants.O_NONBLOCK)).toThrow("ENXIO");
});

test("a watch reads a pipe once, and follows the files beside it and its replacement", async () => {
  const path = pipe('echo A=1 > "$0"');
  write(`${path}.local`, "B=1");
  const watch = await live(dotenvGetter({ path: [path, `${path}.local`] }), shape);
  write(`${path}.local`, "B=2");
  await watch.becomes({ a: 1, b: 2 });
  write(`${path}.new`, "A=3");
  renameSync(`${path}.new`, path);
  await watch.becomes({ a: 3, b: 2 });
  expect(watch.errors).toEqual([]);
});
