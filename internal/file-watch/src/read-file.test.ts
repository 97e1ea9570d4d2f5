import { chmodSync, existsSync, symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { makeFifo, scratch, unprivileged } from "../test/scratch.ts";
import { readFile, reasonOf } from "./read-file.ts";

function faultOf(path: string): string | undefined {
  try {
    readFile(path, 1);
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

test("reads up to the limit and no further", () => {
  const at = scratch({ empty: "", full: "x".repeat(1 << 20), over: "" });
  truncateSync(at("over"), (1 << 20) + 1);
  expect(readFile(at("empty"), 1)).toHaveLength(0);
  expect(readFile(at("full"), 1).toString()).toBe("x".repeat(1 << 20));
  expect(faultOf(at("over"))).toBe("is larger than the limit of 1 MiB");
});

test.runIf(existsSync("/proc/self/status"))("reads a file that claims to be empty", () => {
  expect(readFile("/proc/self/status", 1).toString()).toContain(`Pid:\t${process.pid}\n`);
});

test("says why a path cannot be read", () => {
  const at = scratch({ file: "", locked: "x" });
  makeFifo(at("pipe"));
  symlinkSync(at("loop"), at("loop"));
  chmodSync(at(), 0o755);
  chmodSync(at("locked"), 0);
  expect(faultOf(at("absent"))).toBe("does not exist");
  expect(faultOf(at("file/below"))).toContain("a part of its path is not a directory");
  expect(faultOf(at())).toBe("is a directory, not a file");
  expect(faultOf(at("pipe"))).toBe("is a named pipe, not a regular file");
  expect(faultOf("/dev/zero")).toBe("is a device, not a regular file");
  expect(faultOf(at("loop"))).toBe("is a loop of symbolic links");
  expect(unprivileged(() => faultOf(at("locked")))).toBe("cannot be read: permission denied");
});
