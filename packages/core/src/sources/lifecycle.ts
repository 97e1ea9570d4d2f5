import type { Awaitable } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";

type Lifecycle = Pick<Getter, "watch" | "close">;
type Stop = () => Awaitable<void>;

/** Who still watches a part, which several chains or unmarshallers may share. */
interface Usage {
  watches: number;
  /** Someone closed it in the meantime, so the last watch to end closes it. */
  isClosing: boolean;
}

// On the global object, so that the ESM and CJS copies of this package count together.
const USAGE: unique symbol = Symbol.for("flatpack.usage");

function usageOf(part: Lifecycle): Usage {
  const shared = globalThis as { [USAGE]?: WeakMap<Lifecycle, Usage> };
  shared[USAGE] ??= new WeakMap();
  const usage = shared[USAGE].get(part) ?? { watches: 0, isClosing: false };
  shared[USAGE].set(part, usage);
  return usage;
}

/** Runs every step even if one fails, then reports the first failure. */
export async function runAll(steps: Stop[]): Promise<void> {
  for (const result of await Promise.allSettled(steps.map(async (step) => step()))) {
    if (result.status === "rejected") throw result.reason;
  }
}

function close(part: Lifecycle): Awaitable<void> {
  const usage = usageOf(part);
  usage.isClosing = usage.watches > 0;
  return usage.isClosing ? undefined : part.close?.();
}

/**
 * One `watch` and one `close` for several parts; each is absent if no part has it. `close` ends
 * the watches that were started here, and leaves a part open while another's watch needs it.
 */
export function lifecycleOf(parts: readonly Lifecycle[]): Lifecycle {
  const joined: Lifecycle = {};
  const open = new Set<Stop>();

  function counted(part: Lifecycle, stopPart: Stop): Stop {
    const usage = usageOf(part);
    const stop = (): Awaitable<void> => {
      if (!open.delete(stop)) return undefined;
      usage.watches--;
      return runAll(usage.isClosing ? [stopPart, () => close(part)] : [stopPart]);
    };
    usage.watches++;
    open.add(stop);
    return stop;
  }

  if (parts.some((part) => part.watch)) {
    joined.watch = (onChange, onError) => {
      const stops: Stop[] = [];
      try {
        for (const part of parts)
          if (part.watch) stops.push(counted(part, part.watch(onChange, onError)));
      } catch (error) {
        runAll(stops).catch(onError);
        throw error;
      }
      return () => runAll(stops);
    };
  }
  if (parts.some((part) => part.close)) {
    joined.close = () => runAll([...open, ...parts.map((part) => () => close(part))]);
  }
  return joined;
}
