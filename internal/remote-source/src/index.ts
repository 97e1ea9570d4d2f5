export { backoff } from "./backoff.ts";
export type { Pair } from "./entries.ts";
export { Failure, type Fault, NoAnswer } from "./failure.ts";
export { importClient } from "./import-client.ts";
export { raceSignal } from "./race-signal.ts";
export { type Attempt, retry } from "./retry.ts";
export { sleep } from "./sleep.ts";
export { type Listeners, storeGetter } from "./store-getter.ts";
