import { execFileSync } from "node:child_process";
import { type Contender, type Format, type Running, start } from "./contender.ts";
import type { Options } from "./options.ts";
import { writeScratch } from "./scratch.ts";

/** Milliseconds. */
interface Times {
  elapsed: number;
  cpu: number;
}

const TURN_MS = 25;
const WARM_UP_MS = 1000;
// V8 takes some 2,000 calls to finish optimising.
const WARM_UP_CALLS = 5000;

/** The middle value, or the greater of the two. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] as number;
}

function mapValues<Name extends string, From, To>(
  record: Record<Name, From>,
  convert: (value: From) => To,
): Record<Name, To> {
  const entries = Object.entries<From>(record).map(([name, value]) => [name, convert(value)]);
  return Object.fromEntries(entries);
}

/** Each in turn, starting with another each round, so that a busy moment costs them all alike. */
function* turns<T>(items: readonly T[], rounds: number): Generator<T> {
  for (let round = 0; round < rounds; round++) {
    const first = round % items.length;
    yield* [...items.slice(first), ...items.slice(0, first)];
  }
}

/** Gives a function that starts a new process, and times its import and first load. */
export function coldStart(contender: Contender, format: Format): () => Times {
  const { code, env = {}, files, flags = [] } = contender;
  const launcher = `const cpuBefore = process.cpuUsage();
const start = process.hrtime.bigint();
const result = ${format === "mjs" ? 'await (await import("./app.mjs"))' : 'require("./app.cjs")'}.load();
const elapsed = Number(process.hrtime.bigint() - start) / 1e6;
const { user, system } = process.cpuUsage(cpuBefore);
console.log(JSON.stringify({ elapsed, cpu: (user + system) / 1000, result }));`;
  const cwd = writeScratch({ ...files, [`app.${format}`]: code, [`start.${format}`]: launcher });
  return () => {
    const { result, ...times } = JSON.parse(
      execFileSync(process.execPath, [...flags, `start.${format}`], {
        cwd,
        env,
        encoding: "utf8",
        stdio: "pipe",
        timeout: 60_000,
      }),
    );
    contender.check(result);
    return times;
  };
}

/** Each contender's median milliseconds from before its import to after its first load. */
export function measureCold<Name extends string>(
  contenders: Record<Name, Contender>,
  format: Format,
  { quick, cpu }: Options,
): Record<Name, number> {
  const entrants = mapValues(contenders, (contender) => ({
    run: coldStart(contender, format),
    samples: [] as number[],
  }));
  for (const { run, samples } of turns(
    Object.values<(typeof entrants)[Name]>(entrants),
    quick ? 5 : 41,
  )) {
    samples.push(run()[cpu ? "cpu" : "elapsed"]);
  }
  return mapValues(entrants, ({ samples }) => median(samples));
}

/**
 * Each contender's median milliseconds for a load, once it has warmed up. How V8 optimises differs
 * from one process to the next, so the turns are spread over several.
 */
export async function measureWarm<Name extends string>(
  contenders: Record<Name, Contender>,
  { quick, cpu }: Options,
): Promise<Record<Name, number>> {
  const entrants = mapValues(contenders, (contender) => ({ contender, samples: [] as number[] }));
  for (let generation = 0; generation < (quick ? 1 : 3); generation++) {
    const started: { contender: Contender; samples: number[]; running: Running }[] = [];
    try {
      for (const entrant of Object.values<(typeof entrants)[Name]>(entrants)) {
        const running = start(entrant.contender);
        started.push({ ...entrant, running });
        await running.call("repeat", WARM_UP_MS, WARM_UP_CALLS);
      }
      for (const { running, samples } of turns(started, quick ? 7 : 15)) {
        samples.push((await running.call<Times>("repeat", TURN_MS))[cpu ? "cpu" : "elapsed"]);
      }
      for (const { running, contender } of started) contender.check(await running.call("result"));
    } finally {
      await Promise.all(started.map(({ running }) => running.stop()));
    }
  }
  return mapValues(entrants, ({ samples }) => median(samples));
}

/** The median bytes of heap that each contender allocates in a load. */
export async function measureAllocation<Name extends string>(
  contenders: Record<Name, Contender>,
): Promise<Record<Name, number>> {
  const bytes = {} as Record<Name, number>;
  for (const name of Object.keys(contenders) as Name[]) {
    const running = start(contenders[name]);
    try {
      // Compiling allocates too, which would flatter the ratio of a large load to a small one.
      await running.call("repeat", WARM_UP_MS / 2);
      const samples: number[] = [];
      while (samples.length < 5) samples.push(await running.call("allocated"));
      bytes[name] = median(samples);
    } finally {
      await running.stop();
    }
  }
  return bytes;
}
