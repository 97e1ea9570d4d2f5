import { rmSync, type Stats } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { scratch, write } from "../test/scratch.ts";
import { fs } from "./builtins.ts";
import { fileWatcher } from "./file-watcher.ts";

// The files are real and the clock is not, so that a slow machine cannot stretch a pause.
beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const { signal } = new AbortController();

async function watching() {
  const path = scratch({ file: "A=1\nB=2\n" })("file");
  const watcher = fileWatcher();
  watcher.follow("file", () => [path]);
  const onChange = vi.fn();
  const stop = watcher.watch(onChange);
  await vi.advanceTimersByTimeAsync(0);
  expect(onChange).toHaveBeenCalledOnce();
  onChange.mockClear();
  const read = (): string => fs.readFileSync(path, "utf8");
  return { path, watcher, onChange, stop, read };
}

test("is silent while nothing changes, and reports a change once", async () => {
  const { path, onChange } = await watching();
  await vi.advanceTimersByTimeAsync(5000);
  expect(onChange).not.toHaveBeenCalled();
  write(path, "A=1\nB=22\n");
  await vi.advanceTimersByTimeAsync(5000);
  expect(onChange).toHaveBeenCalledOnce();
});

test.for<[string, (path: string) => void, number]>([
  ["longer", (path) => write(path, "A=1\nB=2\nC=3\n"), 100],
  ["shorter", (path) => write(path, "A=1\n"), 500],
  ["empty", (path) => write(path, ""), 2000],
  ["absent", (path) => rmSync(path), 2000],
])("holds back reports and loads after a file becomes %s", async ([, change, quiet]) => {
  const { path, watcher, onChange } = await watching();
  const read = vi.fn();
  change(path);
  watcher.whenSettled("file", signal, read);
  await vi.advanceTimersByTimeAsync(quiet - 1);
  expect([onChange.mock.calls.length, read.mock.calls.length]).toEqual([0, 0]);
  await vi.advanceTimersByTimeAsync(300);
  expect([onChange.mock.calls.length, read.mock.calls.length]).toEqual([1, 1]);
});

test.for(["returns", "throws"])(
  "discards a read that a write overlaps and that %s",
  async (how) => {
    const { path, watcher, read } = await watching();
    const overlapped = vi.fn(read).mockImplementationOnce(() => {
      write(path, "A=11\nB=22\n");
      if (how === "throws") throw new Error("torn");
      return "torn";
    });
    const result = watcher.whenSettled("file", signal, overlapped);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await result).toBe("A=11\nB=22\n");
  },
);

test("does not make a load without a signal wait", async () => {
  const { path, watcher, read } = await watching();
  write(path, "A=");
  expect(watcher.whenSettled("file", undefined, read)).toBe("A=");
});

test("reports a file that a load saw, though it came and went between two polls", async () => {
  const { path, watcher, onChange, read } = await watching();
  rmSync(path);
  await vi.advanceTimersByTimeAsync(5000);
  onChange.mockClear();
  write(path, "A=1");
  watcher.whenSettled("file", undefined, read);
  rmSync(path);
  await vi.advanceTimersByTimeAsync(5000);
  expect(onChange).toHaveBeenCalledOnce();
});

test("gives up at once when the load is aborted", async () => {
  const { path, watcher, read } = await watching();
  const controller = new AbortController();
  write(path, "");
  const result = watcher.whenSettled("file", controller.signal, read);
  controller.abort();
  await expect(result).rejects.toThrow("file: is still being written");
});

test("leaves no timer and no waiting load when it is stopped", async () => {
  const { path, watcher, stop, read } = await watching();
  write(path, "");
  const result = watcher.whenSettled("file", signal, read);
  stop();
  expect(vi.getTimerCount()).toBe(0);
  expect(await result).toBe("");
});

test("looks again where file times are whole seconds", async () => {
  const { onChange } = await watching();
  const second = Math.floor(Date.now() / 1000) * 1000;
  const stats = { ino: 1, size: 99, mtimeMs: second, ctimeMs: second, isDirectory: () => false };
  vi.spyOn(fs, "statSync").mockReturnValue(stats as Stats);
  await vi.advanceTimersByTimeAsync(500);
  expect(onChange).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(5000);
  expect(onChange).toHaveBeenCalledTimes(2);
});
