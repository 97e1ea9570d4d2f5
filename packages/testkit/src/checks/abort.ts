import { setTimeout as sleep } from "node:timers/promises";
import { failureOf } from "../ensure.ts";
import type { Rule } from "../rule.ts";
import { keyOf, type Route, read } from "../subject.ts";

/** Reads `name` under `signal`, and requires a failure: neither a value nor a miss. */
export function failedRead(route: Route, name: string, signal: AbortSignal): Promise<unknown> {
  return failureOf(
    async () => read(await route.open(signal), keyOf(name), { signal }),
    `${route.label} must fail while its store is out of reach`,
  );
}

export const abortRules: Rule[] = [
  {
    name: "abort: a signal that has already aborted fails the read",
    needs: ["abort"],
    seed: { host: "db1" },
    async check(subject) {
      await subject.disturb("stall");
      for (const route of subject.routes()) {
        await subject.promptly("an aborted read", failedRead(route, "host", AbortSignal.abort()));
      }
    },
  },
  {
    name: "abort: a pending read gives up, and the next one works",
    needs: ["abort"],
    seed: { host: "db1" },
    async check(subject) {
      const mend = await subject.disturb("stall");
      for (const route of subject.routes()) {
        const signal = AbortSignal.timeout(100);
        await subject.promptly("an aborted read", failedRead(route, "host", signal));
      }
      await mend();
      await subject.expect({ host: "db1" });
    },
  },
  {
    name: "abort: one load's signal does not fail another load",
    needs: ["abort"],
    seed: { host: "db1" },
    async check(subject) {
      const mend = await subject.disturb("stall");
      const controller = new AbortController();
      const aborted = Promise.allSettled(
        subject.routes().map((route) => failedRead(route, "host", controller.signal)),
      );
      const other = subject.expect({ host: "db1" });
      other.catch(() => {});
      await sleep(100);
      controller.abort();
      await subject.promptly("an aborted read", aborted);
      await mend();
      await other;
    },
  },
];
