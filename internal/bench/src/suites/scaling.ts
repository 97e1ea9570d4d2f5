import { ok, strictEqual } from "node:assert";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { ConfigError, int, map, Unmarshaller } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { dotenvText } from "../dotenv-text.ts";
import { interleave, time } from "../measure.ts";
import { listFigures, type Row } from "../row.ts";
import { writeScratch } from "../scratch.ts";

const SMALL = 500;

function record<T>(size: number, prefix: string, value: () => T): Record<string, T> {
  return Object.fromEntries(Array.from({ length: size }, (_, n) => [prefix + n, value()]));
}

function reader(size: number, prefix: string): Unmarshaller {
  return new Unmarshaller(envGetter({ env: record(size, prefix, () => "1") }));
}

/** Each prepares work of a size, which checks its own result. */
const WORKS: Record<string, (size: number) => () => void> = {
  fields(size) {
    const [unmarshaller, shape] = [reader(size, "SETTING"), record(size, "setting", int)];
    return () => strictEqual(unmarshaller.unmarshalSync(shape)[`setting${size - 1}`], 1);
  },
  "fields, all missing among as many other keys"(size) {
    const [unmarshaller, shape] = [reader(size, "OTHER"), record(size, "setting", int)];
    return () => {
      try {
        unmarshaller.unmarshalSync(shape);
      } catch (error) {
        if (error instanceof ConfigError) return strictEqual(error.errors.length, size);
      }
      throw new Error("The load did not fail with a ConfigError");
    };
  },
  "keys in a map"(size) {
    const unmarshaller = reader(size, "LIMITS_N");
    return () => ok(unmarshaller.unmarshalSync({ limits: map(int()) }).limits[`N${size - 1}`]);
  },
  "lines in a .env file"(size) {
    const path = writeScratch(`${size}.env`, dotenvText(size));
    const unmarshaller = new Unmarshaller(dotenvGetter({ path }));
    const shape = { service: { 0: { port: int() } } };
    return () => strictEqual(unmarshaller.unmarshalSync(shape).service[0].port, 1024);
  },
};

/** The bytes of heap that the work allocates, those collected meanwhile included. */
function allocated(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const kept = getHeapStatistics().used_heap_size - before;
  return profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      kept,
    );
}

export async function* scaling(): AsyncGenerator<Row> {
  for (const [name, prepare] of Object.entries(WORKS)) {
    const [small, large] = [prepare(SMALL), prepare(SMALL * 10)];
    const times = await interleave(41, {
      "500:": () => time(small, 20),
      "5,000:": () => time(large, 2),
    });
    const bytes = await interleave(5, {
      "500:": () => allocated(small),
      "5,000:": () => allocated(large),
    });
    for (const [what, figures, unit, scale] of [
      ["Time", times, "ms", 1],
      ["Memory", bytes, "MB", 1e-6],
    ] as const) {
      yield {
        work: `${what} for 10 times the ${name}`,
        figures: listFigures(figures, unit, scale),
        result: figures["5,000:"] / figures["500:"],
        target: 12,
        unit: "×",
      };
    }
  }
}
