import type { Awaitable } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";

type Lifecycle = Pick<Getter, "watch" | "close">;

/** Runs every step even if one fails, then reports the first failure. */
export async function runAll(steps: (() => Awaitable<void>)[]): Promise<void> {
  for (const result of await Promise.allSettled(steps.map(async (step) => step()))) {
    if (result.status === "rejected") throw result.reason;
  }
}

/** One `watch` and one `close` for several parts; each is absent if no part has it. */
export function lifecycleOf(parts: readonly Lifecycle[]): Lifecycle {
  const joined: Lifecycle = {};
  if (parts.some((part) => part.watch)) {
    joined.watch = (onChange, onError) => {
      const stops: (() => Awaitable<void>)[] = [];
      try {
        for (const part of parts) if (part.watch) stops.push(part.watch(onChange, onError));
      } catch (error) {
        runAll(stops).catch(onError);
        throw error;
      }
      return () => runAll(stops);
    };
  }
  if (parts.some((part) => part.close)) {
    joined.close = () => runAll(parts.map((part) => () => part.close?.()));
  }
  return joined;
}
