import { isAvailable, startConsul, startHttp, until } from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { answer, contents, during, open } from "../test/fixtures.ts";

/** Loads once for each index that a follower gives, while the leader is at `leaderIndex`. */
async function loadsOf(indexes: number[], leaderIndex: number): Promise<string[]> {
  const queue = [...indexes];
  const { address } = await during(
    startHttp(({ url }, reply) => {
      const isLeader = url?.includes("consistent") && !url.includes("stale");
      const index = isLeader ? leaderIndex : (queue.shift() as number);
      answer(reply, index, { from: `${isLeader ? "leader" : "follower"} ${index}` });
    }),
  );
  const getter = open({ address, consistency: "stale" });
  const loads: string[] = [];
  for (const _ of indexes) loads.push((await contents(getter)).from as string);
  return loads;
}

test("a server that lags never takes a load back in time", async () => {
  expect(await loadsOf([20, 10, 20, 21], 21)).toEqual([
    "follower 20",
    "leader 21",
    "leader 21",
    "follower 21",
  ]);
});

test("a lower index is accepted once the leader confirms it", async () => {
  expect(await loadsOf([20, 5, 5], 5)).toEqual(["follower 20", "leader 5", "follower 5"]);
});

test.skipIf(!(await isAvailable("consul")))(
  "an app that starts while Consul replays its log does not see an old or empty prefix",
  async () => {
    const consul = await during(startConsul());
    for (let count = 1; count <= 200; count++) await consul.put({ "app/count": `${count}` });
    await consul.kill();
    const restarting = consul.restart();
    await until("the port to open", () => fetch(`${consul.address}/v1/status/leader`));
    const apps = Array.from({ length: 60 }, () => open({ address: consul.address, prefix: "app" }));
    const deadline = Date.now() + 40_000;
    const loads = await Promise.all(apps.map((getter) => contents(getter, { deadline })));
    await restarting;
    expect(loads).toEqual(Array(60).fill({ count: "200" }));
  },
);
