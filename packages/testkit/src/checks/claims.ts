import { ensure } from "../ensure.ts";
import type { Claims } from "../options.ts";
import type { Rule } from "../rule.ts";
import { keyOf } from "../subject.ts";

function ensureSync<T>(what: string, result: T): Awaited<T> {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
    Promise.resolve(result).catch(() => {});
    throw new Error(`${what} returned a promise`);
  }
  return result as Awaited<T>;
}

export const claimRules: Rule[] = [
  {
    name: "claims: the options match the Getter and its fixture",
    seed: { host: "db1" },
    async check({ getter, fixture, options }) {
      const means: [keyof Claims, string, unknown][] = [
        ["snapshot", "getter.snapshot", getter.snapshot],
        ["keys", "getter.keys", getter.keys],
        ["watch", "getter.watch", getter.watch],
        ["close", "getter.close", getter.close],
        ["changes", "fixture.set", fixture.set],
        ["outage", "fixture.interrupt", fixture.interrupt],
        ["abort", "fixture.stall", fixture.stall],
      ];
      for (const [claim, name, member] of means) {
        ensure(member || !options[claim], `the options claim ${claim}, but there is no ${name}`);
        ensure(
          !member || options[claim] !== undefined,
          `${name} would go untested: set the option ${claim} to true, or to false on purpose`,
        );
      }
    },
  },
  {
    name: "sync: nothing returns a promise",
    needs: ["sync"],
    seed: { host: "db1" },
    async check({ getter }) {
      for (const view of [getter, ensureSync("snapshot()", getter.snapshot?.({}))]) {
        ensureSync("get()", view?.get(keyOf("host")));
        ensureSync("get() of a secret", view?.get(keyOf("host"), { secret: true }));
        ensureSync("get() of a missing key", view?.get(keyOf("port")));
        ensureSync("keys()", view?.keys?.());
      }
    },
  },
];
