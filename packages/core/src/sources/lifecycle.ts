import type { Awaitable } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";

type Lifecycle = Pick<Getter, "watch" | "close">;
type Stop = () => Awaitable<void>;

/** How many watches need a part, which several chains or unmarshallers may share. */
interface Usage {
  watches: number;
  /** Someone closed it in the meantime, so the last watch to end closes it. */
  isClosing: boolean;
}

/** On the `close` of a chain or middleware: the parts that it closes. */
const PARTS: unique symbol = Symbol.for("flatpack.parts");

/** A part, and all that it is made of. */
function withInner(part: Lifecycle): Lifecycle[] {
  const inner = (part.close as { [PARTS]?: Lifecycle[] } | undefined)?.[PARTS] ?? [];
  return [part, ...inner.flatMap(withInner)];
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

  if (parts.some((part) => part.watch)) {
    joined.watch = (onChange, onError) => {
      // A reload also reads the parts that cannot be watched.
      const needed = parts.flatMap(withInner);
      const stops: Stop[] = [];
      const stop = (): Awaitable<void> => {
        if (!open.delete(stop)) return undefined;
        for (const part of needed) usageOf(part).watches--;
        const closes = needed.map(
          (part) => () => (usageOf(part).isClosing ? close(part) : undefined),
        );
        return runAll([...stops, ...closes]);
      };
      for (const part of needed) usageOf(part).watches++;
      open.add(stop);
      try {
        for (const part of parts) if (part.watch) stops.push(part.watch(onChange, onError));
      } catch (error) {
        runAll([stop]).catch(onError);
        throw error;
      }
      return stop;
    };
  }
  if (parts.some((part) => part.close)) {
    const closeAll = () => runAll([...open, ...parts.map((part) => () => close(part))]);
    joined.close = Object.assign(closeAll, { [PARTS]: parts });
  }
  return joined;
}
