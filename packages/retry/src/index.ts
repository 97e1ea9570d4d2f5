export { type BackoffOptions, backoff } from "./backoff.ts";
export { raceSignal } from "./race-signal.ts";
export { type Attempt, type Fault, NoAnswer, type RetryOptions, retry } from "./retry.ts";
export { sleep } from "./sleep.ts";
