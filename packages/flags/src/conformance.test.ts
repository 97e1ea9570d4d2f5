import { conformance, type Factory } from "@flatpack/testkit";
import { test } from "vitest";
import { flagsGetter } from "./flags-getter.ts";

const factory: Factory = ({ values }) => ({
  getter: flagsGetter({
    args: Object.entries(values).flatMap(([name, value]) => [
      `--${name.replaceAll("/", ".")}`,
      value,
    ]),
  }),
});

// Two spellings with different values are no error here: the last flag wins.
const claims = { sync: true, unicodeNames: true, snapshot: true, keys: true };
for (const { name, skip, run } of conformance(factory, { ...claims, naming: "path" })) {
  if (!skip) test(name, run);
}
