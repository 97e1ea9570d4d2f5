import { ensure, show } from "../ensure.ts";
import type { Rule } from "../rule.ts";
import { keyOf, read } from "../subject.ts";

export const snapshotRules: Rule[] = [
  {
    name: "changes: a later read sees what was changed, added and deleted",
    needs: ["changes"],
    seed: { host: "db1", user: "app" },
    async check(subject) {
      await subject.expect({ host: "db1", user: "app", port: undefined });
      await subject.set("host", "db2");
      await subject.set("port", "80");
      await subject.set("user", undefined);
      await subject.expect({ host: "db2", user: undefined, port: "80" });
    },
  },
  {
    name: "snapshot: several can be taken at once, with or without options",
    needs: ["snapshot"],
    seed: { host: "db1" },
    async check(subject) {
      const { signal } = new AbortController();
      const full = { signal, deadline: Date.now() + 60_000, warn: () => {} };
      const reads = [undefined, {}, full].map(async (options) => {
        const view = await subject.getter.snapshot?.(options);
        const found = view && (await read(view, keyOf("host")));
        ensure(found === "db1", `a snapshot gave ${show(found)} for host; expected "db1"`);
      });
      await subject.within("snapshot()", Promise.all(reads));
    },
  },
  {
    name: "snapshot: later writes do not reach it",
    needs: ["snapshot", "isolation"],
    seed: { host: "db1", user: "app" },
    async check(subject) {
      const view = await subject.within("snapshot()", subject.getter.snapshot?.({}));
      ensure(view, "snapshot() gave no view");
      await subject.set("host", "db2");
      await subject.set("port", "80");
      await subject.set("user", undefined);
      // A newer snapshot must not share its state with the older one either.
      await subject.within("a read", subject.load("host"));
      const reads = ["host", "user", "port"].map((name) => read(view, keyOf(name)));
      const found = show(await subject.within("a read", Promise.all(reads)));
      ensure(found === show(["db1", "app", undefined]), `host, user and port became ${found}`);
    },
  },
];
