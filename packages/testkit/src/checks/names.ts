import { ensure, failureOf } from "../ensure.ts";
import type { Rule } from "../rule.ts";
import { keyOf, read } from "../subject.ts";

export const nameRules: Rule[] = [
  {
    name: "spellings: each usual spelling supplies the key",
    needs: ["spellings"],
    seed: {
      "=snake/max_conns": "1",
      "=kebab/max-conns": "2",
      "=camel/maxConns": "3",
      "=UPPER_MAX_CONNS": "4",
    },
    check: (subject) =>
      subject.expect({
        "snake/maxConns": "1",
        "kebab/maxConns": "2",
        "camel/maxConns": "3",
        "upper/maxConns": "4",
      }),
  },
  {
    name: "spellings: two that agree are one key",
    needs: ["spellings"],
    seed: { "=pool/max_conns": "10", "=pool/maxConns": "10" },
    check: (subject) => subject.expect({ "pool/maxConns": "10" }),
  },
  {
    name: "spellings: two that differ fail that key alone, naming both but no value",
    needs: ["spellings"],
    seed: { "=db/admin_password": "hunter2", "=db/adminPassword": "hunter3", host: "db1" },
    async check(subject) {
      await subject.expect({ host: "db1" });
      await subject.onEachRoute(async (view, label) => {
        const error = await failureOf(
          () => read(view, keyOf("db/adminPassword")),
          `${label} must fail a key that is set twice`,
        );
        const text = String(error);
        ensure(
          text.includes("admin_password") && text.includes("adminPassword"),
          `the error must name both spellings: ${text}`,
        );
        ensure(!text.includes("hunter"), `the error must not show the values: ${text}`);
      });
    },
  },
  {
    name: "prefix: only what is under the prefix is read",
    needs: ["prefix"],
    seed: {
      host: "inside",
      "/host": "outside",
      "/port": "outside",
      "/app2/port": "outside",
      "/apple": "outside",
      "/other/app/port": "outside",
    },
    check: (subject) =>
      subject.expect({
        host: "inside",
        port: undefined,
        "2/port": undefined,
        le: undefined,
        "app/host": undefined,
      }),
  },
  {
    name: "prefix: a key may repeat the prefix",
    needs: ["prefix"],
    seed: { name: "outer", "app/name": "inner" },
    check: (subject) => subject.expect({ name: "outer", "app/name": "inner" }),
  },
];
