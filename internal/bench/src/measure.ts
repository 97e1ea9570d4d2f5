export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[sorted.length >> 1] as number;
}

/** Milliseconds for one call, as the mean of `calls` calls in a row. */
export async function time(work: () => unknown, calls = 1): Promise<number> {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const result = work();
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / calls;
}

/**
 * The median of each contender's samples. They take turns, starting with another each round, so
 * that a busy moment costs them all alike. The first tenth of the rounds only warms up.
 */
export async function interleave<Name extends string>(
  rounds: number,
  samplers: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(samplers) as Name[];
  const samples = names.map((): number[] => []);
  const warmUp = Math.ceil(rounds / 10);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const at = (round + turn) % names.length;
      const sample = await samplers[names[at] as Name]();
      if (round >= warmUp) samples[at]?.push(sample);
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, median(samples[at] ?? [])])) as Record<
    Name,
    number
  >;
}

/** The bytes of heap in use after a full collection. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error("Run with --expose-gc");
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
