import { setTimeout as sleep } from "node:timers/promises";
import { ensure } from "../ensure.ts";
import { follow } from "../follower.ts";
import type { Rule } from "../rule.ts";

/** How long a watch that has ended is given to fire by mistake. */
export const QUIET_MS = 250;

export const watchRules: Rule[] = [
  {
    name: "watch: reports a change, a deletion and an addition",
    needs: ["watch"],
    seed: { host: "db1", port: "80" },
    async check(subject) {
      const follower = await follow(subject, "host");
      for (const value of ["db2", "db3", undefined, "db4"]) {
        await subject.set("host", value);
        await follower.sees(value);
      }
    },
  },
  {
    name: "watch: the last write of a burst arrives",
    needs: ["watch"],
    seed: { count: "0" },
    async check(subject) {
      const follower = await follow(subject, "count");
      await subject.set("count", "1");
      await follower.sees("1");
      for (let count = 2; count <= 10; count++) await subject.set("count", `${count}`);
      await follower.sees("10");
      // Right after a report is when a rate limit drops a write.
      await subject.set("count", "11");
      await follower.sees("11");
    },
  },
  {
    name: "watch: a stopped watch is silent, and another goes on",
    needs: ["watch"],
    seed: { host: "db1" },
    async check(subject) {
      const first = await follow(subject, "host");
      const second = await follow(subject, "host");
      await subject.set("host", "db2");
      await first.sees("db2");
      await second.sees("db2");
      await first.stop();
      const calls = first.calls();
      await subject.set("host", "db3");
      await second.sees("db3");
      await sleep(QUIET_MS);
      ensure(first.calls() === calls, "a callback fired after the watch was stopped");
    },
  },
];
