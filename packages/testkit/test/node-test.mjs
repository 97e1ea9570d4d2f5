// Runs the built suite under node:test, over the smallest Getter. With --trim the Getter is broken.
import { test } from "node:test";
import { conformance } from "@flatpack/testkit";

const trim = process.argv.includes("--trim");

function factory({ values }) {
  const get = (key) => (trim ? values[key.asEnv()]?.trim() : values[key.asEnv()]);
  return { getter: { get } };
}

for (const { name, skip, run } of conformance(factory, { sync: true })) test(name, { skip }, run);
