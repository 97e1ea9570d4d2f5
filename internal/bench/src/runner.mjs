// All that shares a process with a program. It holds no fixture and no check, since an object with
// the program's own property names changes V8's hidden classes, and so the program's speed.
const program = await import(process.argv[2]);
let result;

const commands = {
  ...program,

  /** Loads until `ms` have passed or `limit` calls are made. Gives the mean times of one, in ms. */
  async repeat(ms, limit = Number.POSITIVE_INFINITY) {
    const cpuBefore = process.cpuUsage();
    const start = performance.now();
    let calls = 0;
    do {
      result = program.load();
      if (result instanceof Promise) result = await result;
    } while (++calls < limit && performance.now() - start < ms);
    const elapsed = performance.now() - start;
    const { user, system } = process.cpuUsage(cpuBefore);
    return { elapsed: elapsed / calls, cpu: (user + system) / 1000 / calls };
  },

  /** The bytes of heap that one load allocates, those collected meanwhile included. */
  async allocated() {
    const { GCProfiler, getHeapStatistics } = await import("node:v8");
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    await program.load();
    let bytes = getHeapStatistics().used_heap_size - before;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return bytes;
  },

  /** The heap in use after a full collection, and the open handles. Needs --expose-gc. */
  held() {
    globalThis.gc();
    globalThis.gc();
    return {
      heap: process.memoryUsage().heapUsed,
      handles: process.getActiveResourcesInfo().length,
    };
  },

  result: () => result,
};

process.on("message", async ([name, ...args]) => {
  process.send({ value: await commands[name](...args) });
});
process.on("disconnect", () => process.exit());
