import { objectGetter } from "@flatpack/core";
import { expect, test } from "vitest";
import { yamlGetter } from "../../../packages/yaml/src/index.ts";

const source = objectGetter({});

test.for([
  [undefined, "takes options"],
  ["config.yaml", "takes options"],
  [["config.yaml"], "takes options"],
  [{}, "needs path, or source and key"],
  [{ path: [] }, "needs path, or source and key"],
  [{ path: "" }, "needs a path"],
  [{ path: "a", sections: "b" }, 'has no option "sections"'],
  [{ path: "a", section: "" }, "needs a name for section"],
  [{ path: "a", source, key: "b" }, "takes path and encoding, or source and key, but not both"],
  [{ source }, "needs a key"],
  [{ source: objectGetter, key: "b" }, "needs a source"],
])("%j is refused", ([options, message]) => {
  expect(() => yamlGetter(options)).toThrow(`yamlGetter ${message}`);
});

test("an option that is undefined is absent", () => {
  const unset = { path: undefined, source: undefined, key: undefined, section: undefined };
  expect(yamlGetter({ ...unset, path: "a" }).name).toBe("a");
  expect(yamlGetter({ ...unset, source: { name: "kv", get() {} }, key: "a" }).name).toBe("kv a");
});
