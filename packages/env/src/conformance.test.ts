import { conformance, type Factory } from "@flatpack/testkit";
import { describe, test, vi } from "vitest";
import { envGetter } from "./index.ts";

const factory: Factory = ({ values, prefix }) => ({
  getter: envGetter({ env: values, prefix }),
  set(name, value) {
    if (value === undefined) delete values[name];
    else values[name] = value;
  },
});

const overProcess: Factory = ({ values, prefix }) => {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  return { getter: envGetter({ prefix }), set: vi.stubEnv, dispose: vi.unstubAllEnvs };
};

const claims = { sync: true, unicodeNames: true, changes: true, snapshot: true, keys: true };

describe.each([
  ["envGetter({ env })", factory, false],
  ["envGetter({ env, prefix })", factory, true],
  ["envGetter({ prefix }) over process.env", overProcess, true],
])("%s", (_, create, prefix) => {
  for (const { name, skip, run } of conformance(create, { ...claims, prefix })) {
    if (!skip) test(name, run);
  }
});
