import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

/** Runs a program on the built packages. */
function run(load, env = {}) {
  const program = `
    import { port } from "@flatpack/core";
    import { orExit, unmarshal, unmarshalSync } from "@flatpack/env";
    const shape = { port: port() };
    console.log(JSON.stringify(${load}));`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", program],
    {
      cwd: import.meta.dirname,
      env,
      encoding: "utf8",
    },
  );
  return { status, stdout, stderr };
}

test.each(["orExit(() => unmarshalSync(shape))", "await orExit(() => unmarshal(shape))"])(
  "%s gives the configuration, or prints the report alone",
  (load) => {
    expect(run(load, { PORT: "80" })).toEqual({ status: 0, stdout: '{"port":80}\n', stderr: "" });
    expect(run(load)).toEqual({
      status: 1,
      stdout: "",
      stderr: "ConfigError: 1 problem in the configuration\n  PORT  is required; looked in env\n",
    });
  },
);

test("any other error is thrown on", () => {
  const load = 'await orExit(async () => JSON.parse("")).catch((error) => error.name)';
  expect(run(load).stdout).toBe('"SyntaxError"\n');
});
