import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, Key, prefixOf } from "./key.ts";

test.each([
  [["database", "maxConns"], "DATABASE_MAX_CONNS"],
  [["s3Bucket"], "S3_BUCKET"],
  [["userIDs"], "USER_IDS"],
  [["URL"], "URL"],
  [["nested", "baseUrl"], "NESTED_BASE_URL"],
  [["APP_", "waitDuration"], "APP_WAIT_DURATION"],
  [["max--conns", "a.b"], "MAX_CONNS_A_B"],
  [["k8sHost"], "K8S_HOST"],
  [["K8S_HOST"], "K8S_HOST"],
  [["labels", "团队"], "LABELS_团队"],
  [[], ""],
])("%j is %s", (path, name) => {
  expect(new Key(path).asEnv()).toBe(name);
});

test("keeps its own copy of the path", () => {
  const path = ["database", "maxConns"];
  const key = new Key(path);
  path.pop();
  expect(key.path).toEqual(["database", "maxConns"]);
  expect(String(key)).toBe("database.maxConns");
});

const seeded = { seed: 1, numRuns: 500 };
const word = fc.stringMatching(/^[a-z][a-z0-9]{1,5}$/);
const words = fc.array(word, { minLength: 1, maxLength: 5 });

test("an environment name is its own name", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (path) => {
      const name = new Key(path).asEnv();
      expect(name).toMatch(/^[A-Z\d_]*$/);
      expect(new Key([name]).asEnv()).toBe(name);
    }),
    seeded,
  );
});

test("every usual spelling has one name", () => {
  fc.assert(
    fc.property(words, (parts) => {
      const camel = parts.map((part, at) => (at ? part[0].toUpperCase() + part.slice(1) : part));
      for (const path of [parts, [camel.join("")], [parts.join("-")], [parts.join(".")]]) {
        expect(new Key(path).asEnv()).toBe(parts.join("_").toUpperCase());
      }
    }),
    seeded,
  );
});

test("cutting a prefix keeps the spelling of the rest", () => {
  fc.assert(
    fc.property(words, fc.string({ minLength: 1 }), (parts, rest) => {
      const prefix = prefixOf(new Key(parts));
      expect(cut([...parts, rest], prefix)[1]).toEqual([rest]);
      expect(cut([prefix + rest], prefix)[1]).toEqual([rest]);
    }),
    seeded,
  );
});
