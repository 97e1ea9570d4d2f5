import { test } from "vitest";
import { type Pair, proveLiveReload } from "./prove-live-reload.ts";

/** Runs the proof on a store in memory, whose watch passes each write through `distort`. */
function prove(distort: (value: number) => Pair): Promise<Pair[]> {
  let see: ((pair: Pair) => void) | undefined;
  const nothing = async (): Promise<void> => {};
  return proveLiveReload({
    prefix: "",
    server: {
      kill: nothing,
      restart: nothing,
      freeze: nothing,
      thaw: nothing,
      put: async ({ left }) => see?.(distort(Number(left))),
    },
    async watch(listener) {
      see = listener;
      return { close: nothing };
    },
  });
}

test.concurrent("fails a watch that mixes two writes", async ({ expect }) => {
  await expect(prove((n) => ({ left: n, right: n === 5 ? 4 : n }))).rejects.toThrow("mixed pair");
});

test.concurrent("fails a watch that goes back", async ({ expect }) => {
  const proof = prove((n) => (n === 5 ? { left: 2, right: 2 } : { left: n, right: n }));
  await expect(proof).rejects.toThrow("went back to 2");
});
