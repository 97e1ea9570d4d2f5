import { setTimeout as sleep } from "node:timers/promises";
import { follow } from "../follower.ts";
import type { Rule } from "../rule.ts";
import { failedRead } from "./abort.ts";
import { QUIET_MS } from "./watch.ts";

export const outageRules: Rule[] = [
  {
    name: "outage: a read fails instead of passing for missing",
    needs: ["outage"],
    seed: { host: "db1" },
    async check(subject) {
      await subject.disturb("interrupt");
      // A source may retry for as long as the signal lets it.
      const reads = subject
        .routes()
        .map((route) => failedRead(route, "host", AbortSignal.timeout(1000)));
      await subject.within("a read in an outage", Promise.all(reads));
    },
  },
  {
    name: "outage: reads work again once it is over",
    needs: ["outage"],
    seed: { host: "db1", port: "80" },
    async check(subject) {
      await subject.expect({ port: "80" });
      const mend = await subject.disturb("interrupt");
      const reads = subject
        .routes()
        .map((route) => failedRead(route, "host", AbortSignal.timeout(300)));
      await subject.within("a read in an outage", Promise.allSettled(reads));
      await mend();
      await subject.expect({ host: "db1" });
    },
  },
  {
    name: "outage: a watch recovers by itself",
    needs: ["outage", "watch"],
    seed: { host: "db1" },
    async check(subject) {
      const follower = await follow(subject, "host");
      await subject.set("host", "db2");
      await follower.sees("db2");
      const mend = await subject.disturb("interrupt");
      await sleep(QUIET_MS);
      await mend();
      for (const value of ["db3", "db4"]) {
        await subject.set("host", value);
        await follower.sees(value);
      }
    },
  },
  {
    name: "outage: a watch can be stopped in the middle of it",
    needs: ["outage", "watch"],
    seed: { host: "db1" },
    async check(subject) {
      const follower = await follow(subject, "host");
      await subject.disturb("interrupt");
      await sleep(QUIET_MS);
      await follower.stop();
    },
  },
];
