/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

export function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

/**
 * Calls `next` with the value: at once if it is there, later if it is a promise. Middleware
 * written with it stays synchronous over a synchronous source, so `unmarshalSync` keeps working.
 */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** `Promise.all`, but synchronous when nothing is pending. */
export function all<T>(values: Awaitable<T>[]): Awaitable<T[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as T[]);
}

/** `try` and `catch` for a call that may throw or reject. */
export function attempt<T>(run: () => Awaitable<T>, recover: (error: unknown) => T): Awaitable<T> {
  try {
    const result = run();
    return isPromise(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

/** Calls `run` for one item after another, waiting only where it returns a promise. */
export function inTurn<T>(
  items: readonly T[],
  run: (item: T, index: number) => Awaitable<unknown>,
  from = 0,
): Awaitable<unknown> {
  for (let index = from; index < items.length; index++) {
    const result = run(items[index] as T, index);
    if (isPromise(result)) return result.then(() => inTurn(items, run, index + 1));
  }
  return undefined;
}
