import { type Getter, Key } from "@flatpack/core";
import { ensure, show } from "../ensure.ts";
import type { Rule } from "../rule.ts";
import { read, type Subject } from "../subject.ts";

async function list(view: Getter): Promise<Key[]> {
  const keys = [...((await view.keys?.()) ?? [])];
  ensure(
    keys.every((key) => key instanceof Key),
    `keys() gave ${show(keys)}; expected Key objects`,
  );
  return keys;
}

function expectKeys(subject: Subject, expected: string[]): Promise<void> {
  return subject.onEachRoute(async (view, label) => {
    const names = show([...new Set((await list(view)).map((key) => key.asEnv()))].sort());
    ensure(names === show(expected), `${label} listed ${names}; expected ${show(expected)}`);
  });
}

export const keysRules: Rule[] = [
  {
    name: "keys: lists every key that is set, and no folder",
    needs: ["keys"],
    seed: { host: "db1", "pool/maxConns": "10", "servers/0/host": "a" },
    check: (subject) => expectKeys(subject, ["HOST", "POOL_MAX_CONNS", "SERVERS_0_HOST"]),
  },
  {
    name: "keys: a listed key keeps its spelling and can be read",
    needs: ["keys"],
    seed: { "=labels/teamName": "core" },
    check: (subject) =>
      subject.onEachRoute(async (view, label) => {
        const keys = await list(view);
        const key = keys.find(({ path }) => path.at(-1)?.endsWith("teamName"));
        ensure(key, `${label} listed ${show(keys.map(String))}; expected a name with teamName`);
        const found = await read(view, key, { listed: true });
        ensure(found === "core", `${label} listed ${key} but gave ${show(found)} for it`);
      }),
  },
  {
    name: "keys: lists only what is under the prefix, without it",
    needs: ["keys", "prefix"],
    seed: { host: "inside", "/port": "outside", "/app2/user": "outside", "/apple": "outside" },
    check: (subject) => expectKeys(subject, ["HOST"]),
  },
  {
    name: "keys: follows additions and deletions",
    needs: ["keys", "changes"],
    seed: { host: "db1" },
    async check(subject) {
      await expectKeys(subject, ["HOST"]);
      await subject.set("port", "80");
      await subject.set("host", undefined);
      await expectKeys(subject, ["PORT"]);
    },
  },
];
