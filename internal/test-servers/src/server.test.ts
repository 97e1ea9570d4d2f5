import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { isAvailable, startConsul, startEtcd, startNode, until } from "./index.ts";
import { launch } from "./server.ts";

/** A zombie counts as gone: a container may have no init to collect it. */
function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test("a server that exits at the start fails with its log", async () => {
  const starting = launch({
    command: { file: "/bin/sh" },
    args: () => ["-c", "echo no such flag; exit 1"],
    probe: () => Promise.reject(new Error("refused")),
  });
  await expect(starting).rejects.toThrow("/bin/sh did not start:\nno such flag");
});

test.each(["ends", "is killed"])(
  "a frozen server and its files go when its parent %s",
  async (how) => {
    const source = `
    import { launch } from "./server.ts";
    let data;
    const server = await launch({
      command: { file: "sleep" },
      args: (_, path) => ((data = path), ["600"]),
      probe: async () => {},
    });
    server.freeze();
    console.log(server.pid(), data);
    process.stdin.resume();`;
    const parent = startNode(["--import", "tsx", "--input-type=module", "--eval", source], {
      cwd: import.meta.dirname,
    });
    const [, pid, data = ""] = await parent.waitFor(/^(\d+) (.+)\n/);
    const remains = () => [isRunning(Number(pid)), existsSync(dirname(data))];
    expect(remains()).toEqual([true, true]);
    if (how === "ends") parent.endInput();
    else parent.kill("SIGKILL");
    await parent.exited;
    await until("nothing to remain", () => !remains().includes(true));
  },
);

describe.skipIf(!(await isAvailable("consul", "etcd")))(
  "a restart keeps data unless it wipes",
  () => {
    test("Consul", async () => {
      const consul = await startConsul();
      onTestFinished(() => consul.stop());
      await consul.put({ "a/b": "1" });
      await consul.restart();
      expect(await consul.request("GET", "/v1/kv/?keys")).toEqual(["a/b"]);
      await consul.restart({ wipe: true });
      await expect(consul.request("GET", "/v1/kv/a/b")).rejects.toThrow("404");
    });

    test("etcd", async () => {
      const etcd = await startEtcd();
      onTestFinished(() => etcd.stop());
      const range = () => etcd.request("/v3/kv/range", { key: btoa("a"), range_end: btoa("z") });
      await etcd.put({ "a/b": "1", a0: "2" });
      await etcd.clear("a/");
      await etcd.restart();
      expect(await range()).toMatchObject({ kvs: [{ key: btoa("a0") }] });
      await etcd.restart({ wipe: true });
      expect(await range()).not.toHaveProperty("kvs");
    });
  },
);
