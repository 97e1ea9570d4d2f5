import { setTimeout as sleep } from "node:timers/promises";
import { type Running, start } from "../contender.ts";
import { median } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";
import { eachStore, type RunningStore } from "../stores.ts";

/** Far enough apart that the limit on reloads holds none back. */
const LONE_WRITE_GAP_MS = 1200;
const STEADY_WRITE_GAP_MS = 20;
/** A watch slows to about one reload a second, so it takes many to show a leak in a short time. */
const WATCHES = 50;

/** What a process holds, and how many changes its watches have seen. */
interface Held {
  heap: number;
  handles: number;
  changes: number;
}

/** A process with that many watches of `app/count`, each on a source of its own. */
function startWatching(source: string, watches: number, flags: string[] = []): Running {
  return start({
    flags,
    code: `import { int, Unmarshaller } from "@flatpack/core";
      ${source}
      let seen = 0;
      let wake = () => {};
      const callbacks = { onChange: () => { seen++; wake(); }, onError: console.error };
      const watchers = [];
      while (watchers.length < ${watches}) {
        watchers.push(await new Unmarshaller(getter()).watch({ count: int() }, callbacks));
      }
      export const changes = () => seen;
      export async function reach(count) {
        while (watchers.some(({ current }) => current.count !== count)) {
          await new Promise((resolve) => { wake = resolve; });
        }
      }`,
  });
}

async function loneWrites({ name, put, flatpack }: RunningStore, writes: number): Promise<Row> {
  await put({ "app/count": "0" });
  const running = startWatching(flatpack, 1);
  const latencies: number[] = [];
  try {
    await running.call("reach", 0);
    for (let count = 1; count <= writes; count++) {
      await sleep(LONE_WRITE_GAP_MS);
      const before = performance.now();
      await Promise.all([running.call("reach", count), put({ "app/count": String(count) })]);
      latencies.push(performance.now() - before);
    }
  } finally {
    await running.stop();
  }
  return {
    work: `From a lone write in ${name} to \`onChange\``,
    figures: listFigures({ slowest: Math.max(...latencies) }, "ms"),
    result: median(latencies),
    target: 25,
    unit: " ms",
  };
}

async function* steadyWrites(store: RunningStore, seconds: number): AsyncGenerator<Row> {
  const { name, put, counted } = store;
  let count = 0;
  await put({ "app/count": "0" });
  // Without the compilers, whose code and bookkeeping would grow the heap for thousands of reloads.
  const flags = ["--expose-gc", "--no-opt", "--no-maglev", "--no-sparkplug", "--no-flush-bytecode"];
  const running = startWatching(counted.flatpack, WATCHES, flags);

  async function write(duration: number): Promise<void> {
    const end = performance.now() + duration * 1000;
    while (performance.now() < end) {
      await Promise.all([put({ "app/count": String(++count) }), sleep(STEADY_WRITE_GAP_MS)]);
    }
  }

  /** Once every watch has the last value and its rate limit's timer has run out. */
  async function held(): Promise<Held> {
    await running.call("reach", count);
    await sleep(2 * LONE_WRITE_GAP_MS);
    return { ...(await running.call<Held>("held")), changes: await running.call("changes") };
  }

  try {
    await running.call("reach", 0);
    await write(seconds / 2);
    const before = await held();
    // The first reloads after a pause are let through as a burst.
    await write(2);
    const [requestsBefore, since] = [await counted.requests(), performance.now()];
    await write(seconds);
    const requests = (await counted.requests()) - requestsBefore;
    const elapsed = (performance.now() - since) / 1000;
    const after = await held();
    if (!requests) throw new Error(`No request to ${name} was counted`);

    yield {
      work: `Requests a second by one watch, under steady writes in ${name}`,
      figures: `${requests} by ${WATCHES} watches in ${Math.round(elapsed)} s`,
      result: requests / WATCHES / elapsed,
      target: 2,
      unit: "",
    };
    yield {
      work: "Heap after those reloads, to before",
      figures: `${after.changes - before.changes} reloads; ${listFigures({ before: before.heap, after: after.heap }, "MB", 1e-6)}`,
      result: after.heap / before.heap,
      target: 1.05,
      unit: "×",
    };
    yield {
      work: "Handles added meanwhile",
      figures: `before ${before.handles}, after ${after.handles}`,
      result: after.handles - before.handles,
      target: 0,
      unit: "",
    };
  } finally {
    await running.stop();
  }
}

/** Watching a real server. */
export async function* live({ quick }: Options): AsyncGenerator<Row> {
  for await (const store of eachStore()) {
    yield await loneWrites(store, quick ? 3 : 11);
    yield* steadyWrites(store, quick ? 4 : 12);
  }
}
