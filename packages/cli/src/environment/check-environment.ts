import { spawnSync } from "node:child_process";
import { BadValue, ConfigError } from "@flatpack/core";

// Every system takes an environment of this many characters.
const ALWAYS_FITS = 16_000;

/** Asks the system, whose limits for one variable and for all of them vary. */
function isTooLarge(env: NodeJS.ProcessEnv): boolean {
  if (JSON.stringify(env).length < ALWAYS_FITS) return false;
  const { error } = spawnSync(process.execPath, ["--version"], { env, stdio: "ignore" });
  return (error as NodeJS.ErrnoException | undefined)?.code === "E2BIG";
}

/** Throws a `ConfigError`, which quotes no value, if no process can start with `env`. */
export function checkEnvironment(env: NodeJS.ProcessEnv): void {
  const variables = Object.entries(env).map(([name, value = ""]) => ({ name, value }));
  const problems = variables
    .filter(({ name, value }) => `${name}${value}`.includes("\0"))
    .map(
      ({ name }) =>
        new BadValue("holds a NUL character, which no environment can", { variable: name }),
    );
  if (!problems.length && isTooLarge(env)) {
    const { name, value } = variables.reduce((a, b) => (b.value.length > a.value.length ? b : a));
    const reason = `is the largest (${Buffer.byteLength(value)} bytes) in an environment that is too large for this system; pass it as a file`;
    problems.push(new BadValue(reason, { variable: name }));
  }
  if (problems.length) throw new ConfigError(problems);
}
