import { ensure, show } from "../ensure.ts";
import type { Rule } from "../rule.ts";
import { keyOf, read } from "../subject.ts";

function readsBack(name: string, seed: Record<string, string>): Rule {
  return { name, seed, check: (subject) => subject.expect(seed) };
}

export const valueRules: Rule[] = [
  readsBack("found: flat and nested keys", {
    host: "db1",
    "database/maxConns": "10",
    "database/replica/host": "db2",
  }),
  readsBack("found: text comes back verbatim", {
    padded: "  two  spaces  ",
    marks: 'a=b#c "d" \\n $HOME %20 +&;',
    lines: "one\ntwo",
    digits: "007",
    zero: "0",
    word: "null",
    json: '{"a": [1, 2]}',
    long: "0123456789".repeat(1000),
  }),
  readsBack(
    "found: many reads at once",
    Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`item${n}`, `value ${n}`])),
  ),
  {
    name: "found: the hints of a read do not lose the value",
    seed: { password: "hunter2" },
    async check(subject) {
      const { signal } = new AbortController();
      for (const hint of [{}, { secret: true }, { allowEmpty: true }, { signal }]) {
        await subject.expect({ password: "hunter2" }, hint);
      }
      await subject.onEachRoute(async (view, label) => {
        const found = await read(view, keyOf("password"), { peek: true, secret: true });
        ensure(found, `with peek, ${label} gave ${show(found)} for a key that is set`);
      });
    },
  },
  {
    name: "missing: a key that is not set is undefined",
    seed: { "database/host": "db1", port: "80" },
    async check(subject) {
      const names = ["other", "host", "database", "database/hos", "database/host2", "port/number"];
      for (const hint of [undefined, { allowEmpty: true }, { secret: true }, { peek: true }]) {
        await subject.expect(Object.fromEntries(names.map((name) => [name, undefined])), hint);
      }
    },
  },
  {
    name: "missing: the members of Object are not keys",
    seed: { host: "db1" },
    check: (subject) =>
      subject.expect(
        Object.fromEntries(
          ["constructor", "toString", "__proto__"].map((name) => [name, undefined]),
        ),
      ),
  },
  {
    name: "missing: an empty store is not a failure",
    seed: {},
    check: (subject) => subject.expect({ host: undefined }),
  },
  {
    name: "empty: an empty value is found with allowEmpty",
    seed: { blank: "", host: "db1" },
    async check(subject) {
      await subject.expect({ blank: "" }, { allowEmpty: true });
      await subject.onEachRoute(async (view, label) => {
        const found = await read(view, keyOf("blank"));
        ensure(!found, `${label} gave ${show(found)} for an empty value`);
      });
    },
  },
  readsBack("Unicode: values keep every character", {
    latin: "café, Straße",
    scripts: "設定 настройка إعداد",
    astral: "🔑👩‍🚀",
    decomposed: "cafe\u0301",
  }),
  {
    ...readsBack("Unicode: names in other scripts stay distinct", {
      設定: "one",
      秘密: "two",
      größe: "three",
    }),
    needs: ["unicodeNames"],
  },
];
