import { isatty } from "node:tty";
import { isDeepStrictEqual } from "node:util";
import { type BadValue, ConfigError, duration, parse, Unmarshaller } from "@flatpack/core";
import { Supervisor } from "../child/supervisor.ts";
import { checkEnvironment } from "../environment/check-environment.ts";
import { everyKey } from "../environment/every-key.ts";
import { everySetting } from "../environment/every-setting.ts";
import type { Variables } from "../environment/supply.ts";
import { findingsOf } from "../findings.ts";
import type { Outcome } from "../outcome.ts";
import { paintFor } from "../text/paint.ts";
import { report } from "../text/report.ts";
import { thrownMessage } from "../text/thrown-message.ts";
import { UsageError } from "../usage-error.ts";
import type { LoadOptions } from "./load-options.ts";

/** The options of `run`. */
interface RunOptions extends LoadOptions {
  watch?: boolean | undefined;
  grace: string;
}

function graceOf(text: string): number {
  try {
    return parse(text, duration({ unit: "s", min: 0 }));
  } catch (error) {
    throw new UsageError(`--grace ${(error as BadValue).reason}`);
  }
}

function say(text: string): void {
  process.stderr.write(text);
}

function warn(warning: string): void {
  say(report({ warnings: [warning] }, paintFor(process.stderr)));
}

function onError(error: Error): void {
  if (error instanceof ConfigError) say(report(findingsOf(error), paintFor(process.stderr)));
  else warn(thrownMessage(error));
  say("flatpack: the command keeps the configuration that it has\n");
}

/** Loads a module's settings, or else every key, then runs `command` with them as its environment. */
export async function run(
  path: string | undefined,
  command: string[],
  { sources, strict, watch, grace }: RunOptions,
): Promise<Outcome> {
  if (!command[0]) {
    throw new UsageError(
      "run needs a command after --, as in: flatpack run src/config.ts -- npm start",
    );
  }
  const supervisor = new Supervisor({
    command,
    grace: graceOf(grace),
    // A command that someone types may prompt, so it keeps the terminal unless it is to be restarted.
    hasOwnGroup: process.platform !== "win32" && (!!watch || ![0, 1, 2].some(isatty)),
  });
  // Copied first, since the module or a source may add to it.
  const inherited = { ...process.env };
  const { shape, source, merge } = await (path === undefined
    ? everyKey(sources)
    : everySetting(path, sources));

  let loaded: Variables = {};
  let current: Variables | undefined;
  const onVariables = (variables: Variables): void => {
    loaded = variables;
  };
  function apply(): void {
    const env = merge(loaded, inherited, warn);
    if (isDeepStrictEqual(env, current)) return;
    checkEnvironment(env);
    if (current) say("flatpack: the configuration changed; restarting the command\n");
    current = env;
    supervisor.use(env);
  }

  const unmarshaller = new Unmarshaller(source, { strict, onWarning: warn });
  if (watch) await unmarshaller.watch(shape, { onVariables, onChange: apply, onError });
  else {
    await unmarshaller.unmarshal(shape, { onVariables });
    unmarshaller.close().catch(() => {});
  }
  apply();
  return supervisor.run();
}
