import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { int, Unmarshaller } from "@flatpack/core";
import { liveHeap, median, time } from "../measure.ts";
import { listFigures, type Row } from "../row.ts";
import { eachStore } from "../stores.ts";

const WARM_UP = 1000;
const RELOADS = 10_000;

export async function* live(): AsyncGenerator<Row> {
  for await (const { name, put, getter } of eachStore()) {
    const changes = new EventEmitter();
    let count = 0;
    await put({ "app/count": "0" });
    const unmarshaller = new Unmarshaller(getter);
    await unmarshaller.watch(
      { count: int() },
      {
        onChange: (next) => changes.emit(String(next.count)),
        onError: (error) => changes.emit("error", error),
      },
    );
    const write = (): Promise<unknown> =>
      Promise.all([once(changes, String(++count)), put({ "app/count": String(count) })]);

    const latencies: number[] = [];
    while (latencies.length < 101) {
      await sleep(50);
      latencies.push(await time(write));
    }
    yield {
      work: `From a write in ${name} to \`onChange\``,
      figures: listFigures({ slowest: Math.max(...latencies) }, "ms"),
      result: median(latencies),
      target: 25,
      unit: " ms",
    };

    const usageAfter = async (reloads: number): Promise<[heap: number, handles: number]> => {
      await time(write, reloads);
      await sleep(100);
      return [liveHeap(), process.getActiveResourcesInfo().length];
    };
    const [heapBefore, handlesBefore] = await usageAfter(WARM_UP);
    const [heapAfter, handlesAfter] = await usageAfter(RELOADS);
    await unmarshaller.close();
    yield {
      work: `Heap after 10,000 reloads from ${name}, to before`,
      figures: listFigures({ before: heapBefore, after: heapAfter }, "MB", 1e-6),
      result: heapAfter / heapBefore,
      target: 1.05,
      unit: "×",
    };
    yield {
      work: "Handles added meanwhile",
      figures: `before ${handlesBefore}, after ${handlesAfter}`,
      result: handlesAfter - handlesBefore,
      target: 0,
      unit: "",
    };
  }
}
