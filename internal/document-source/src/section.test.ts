import { expect, test } from "vitest";
import { yamlGetter } from "../../../packages/yaml/src/index.ts";
import { scratch } from "../../file-watch/test/scratch.ts";
import { inline, load, refusalOf } from "../test/load.ts";

const TEXT = `production: { n: 1 }
tool: { shop: { n: 2 }, v1.2: { n: 3 } }
example.com: { n: 4 }
test:
word: hunter2`;
const read = (section, more = {}) => yamlGetter({ ...inline(TEXT), section, ...more });

test.for([
  ["production", 1],
  ["tool.shop", 2],
  ["tool.v1.2", 3],
  ["example.com", 4],
  ["test", 0],
])("the section %s is read, and the rest is not unused", ([section, n]) => {
  expect(load(read(section), { n: 0 })).toEqual({ n });
});

test("a section that is absent is an error, unless optional", () => {
  expect(refusalOf(read("prod")).message).toBe('app doc: has no section "prod"');
  expect(load(read("prod", { optional: true }), { n: 0 })).toEqual({ n: 0 });
});

test("one file of several with the section is enough", () => {
  const at = scratch({ base: TEXT, local: "test: { n: 9 }" });
  const source = yamlGetter({ path: [at("base"), at("local")], section: "production" });
  expect(load(source, { n: 0 })).toEqual({ n: 1 });
});

test("a section or a document that is no object is refused", () => {
  expect(refusalOf(read("word")).message).toBe(
    'app doc:5: needs keys with values in the section "word", but has a single value',
  );
  expect(refusalOf(yamlGetter(inline("\n- a"))).message).toBe(
    "app doc:2: needs keys with values at its top level, but has a list",
  );
  expect(refusalOf(yamlGetter(inline("PASSWORD=hunter2"))).reason).toMatch(/has a single value$/);
});
