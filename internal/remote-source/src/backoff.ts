/** Options of `backoff`, in milliseconds. */
interface BackoffOptions {
  /** The longest wait after the first failure. Defaults to 50. */
  first?: number;
  /** The longest wait of all. Defaults to 1000. */
  max?: number;
}

/**
 * How long to wait after `failures` failures in a row, counted from 1. The wait doubles up to a
 * ceiling, and half of it is random so that a fleet does not come back in step.
 */
export function backoff(failures: number, { first = 50, max = 1000 }: BackoffOptions = {}): number {
  const ceiling = Math.min(max, first * 2 ** (failures - 1));
  return (ceiling * (1 + Math.random())) / 2;
}
