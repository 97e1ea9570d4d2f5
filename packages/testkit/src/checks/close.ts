import { setTimeout as sleep } from "node:timers/promises";
import { ensure } from "../ensure.ts";
import { follow } from "../follower.ts";
import type { Rule } from "../rule.ts";
import { QUIET_MS } from "./watch.ts";

export const closeRules: Rule[] = [
  {
    name: "close: works before any read",
    needs: ["close"],
    seed: { host: "db1" },
    check: (subject) => subject.promptly("close()", subject.getter.close?.()),
  },
  {
    name: "close: can be called twice",
    needs: ["close"],
    seed: { host: "db1" },
    async check(subject) {
      await subject.expect({ host: "db1" });
      await subject.promptly("close()", subject.getter.close?.());
      await subject.promptly("a second close()", subject.getter.close?.());
    },
  },
  {
    name: "close: ends the watches",
    needs: ["close", "watch"],
    seed: { host: "db1" },
    async check(subject) {
      const follower = await follow(subject, "host");
      await subject.set("host", "db2");
      await follower.sees("db2");
      await subject.promptly("close()", subject.getter.close?.());
      const calls = follower.calls();
      await subject.set("host", "db3");
      await sleep(QUIET_MS);
      ensure(follower.calls() === calls, "a callback fired after close()");
    },
  },
];
