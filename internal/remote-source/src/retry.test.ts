import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { type Fault, NoAnswer } from "./failure.ts";
import { type Attempt, type RetryOptions, retry } from "./retry.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const hang = (): Promise<never> => new Promise(() => {});
const classify = (error: unknown): Fault => error as Fault;

/** Runs to the end on the fake clock. Each failure is the name of its own kind. */
async function outcome(
  attempt: (context: Attempt) => Promise<unknown>,
  options?: Partial<RetryOptions>,
): Promise<{ value?: unknown; error?: unknown; took: number }> {
  const start = Date.now();
  const result = retry(attempt, { classify, ...options }).then(
    (value) => ({ value, took: Date.now() - start }),
    (error) => ({ error, took: Date.now() - start }),
  );
  await vi.runAllTimersAsync();
  return result;
}

test("retries passing faults with backoff, and leaves no timer or listener", async () => {
  const { signal } = new AbortController();
  const start = Date.now();
  const { value, took } = await outcome(
    ({ failures }) => (failures < 3 ? Promise.reject("passing") : Promise.resolve("done")),
    { signal },
  );
  expect(value).toBe("done");
  expect(took).toBeGreaterThanOrEqual(25 + 50 + 100);
  expect(Date.now() - start).toBe(took);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("does not retry a final fault", async () => {
  expect(await outcome(() => Promise.reject("final"))).toEqual({ error: "final", took: 0 });
});

test("gives up on a refused connection after a few seconds", async () => {
  const { error, took } = await outcome(() => Promise.reject("refused"));
  expect(error).toBe("refused");
  expect(took).toBeGreaterThanOrEqual(3000);
  expect(took).toBeLessThanOrEqual(4000);
});

test("retries a refused connection for as long as a time-out that the user chose", async () => {
  const options = { deadline: Date.now() + 30_000, timeout: 30_000 };
  expect((await outcome(() => Promise.reject("refused"), options)).took).toBe(30_000);
});

test("tries for ten seconds by default, or until the deadline", async () => {
  const fail = (): Promise<never> => Promise.reject("passing");
  expect(await outcome(fail)).toEqual({ error: "passing", took: 10_000 });
  expect((await outcome(fail, { deadline: Date.now() + 30_000 })).took).toBe(30_000);
});

test("an endless deadline does not overflow the timer", async () => {
  const slow = (): Promise<string> => new Promise((resolve) => setTimeout(resolve, 60_000, "done"));
  expect((await outcome(slow, { deadline: Infinity })).value).toBe("done");
});

test("an abort rejects at once with the last cause and aborts the pending attempt", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 500);
  let pending: AbortSignal | undefined;
  const result = await outcome(
    ({ failures, signal }) => {
      pending = signal;
      return failures ? hang() : Promise.reject("passing");
    },
    { signal: controller.signal },
  );
  expect(result).toEqual({ error: "passing", took: 500 });
  expect(pending?.aborted).toBe(true);
});

test("says how long it waited when nothing answered", async () => {
  const { error } = await outcome(hang, { deadline: Date.now() + 2500 });
  expect(error).toBeInstanceOf(NoAnswer);
  expect(error).toHaveProperty("message", "no answer after 2.5 s");
});

test("makes no attempt when already aborted", async () => {
  const attempt = vi.fn(hang);
  expect((await outcome(attempt, { signal: AbortSignal.abort() })).error).toBeInstanceOf(NoAnswer);
  expect(attempt).not.toHaveBeenCalled();
});

test("a rejection is retried briefly, whatever the time-out", async () => {
  const options = { deadline: Date.now() + 30_000, timeout: 30_000 };
  const { took } = await outcome(() => Promise.reject("rejected"), options);
  expect(took).toBeGreaterThanOrEqual(3000);
  expect(took).toBeLessThanOrEqual(4000);
});

test("a slow request may still answer, and the attempts beside it are then aborted", async () => {
  const onSlow = vi.fn();
  const attempt = vi.fn(({ hedge, failures }: Attempt) =>
    hedge(new Promise((resolve) => setTimeout(resolve, 9500, failures)), onSlow),
  );
  expect(await outcome(attempt)).toEqual({ value: 0, took: 9500 });
  expect(attempt.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, true, true]);
  expect(onSlow).toHaveBeenCalledTimes(2);
});

test("a request that never answers costs two seconds, even after quick failures", async () => {
  const { value, took } = await outcome(({ hedge, failures }) =>
    failures < 3 ? Promise.reject("passing") : hedge(failures === 3 ? hang() : Promise.resolve(1)),
  );
  expect(value).toBe(1);
  expect(took).toBeLessThanOrEqual(350 + 2000);
});

test("a slow request that then fails starts no second successor", async () => {
  const attempt = vi.fn(({ hedge, failures }: Attempt) =>
    hedge(failures ? hang() : new Promise((_, reject) => setTimeout(reject, 2500, "passing"))),
  );
  await outcome(attempt, { deadline: Date.now() + 5000 });
  expect(attempt).toHaveBeenCalledTimes(2);
});
