// Steps that stay synchronous until something gives a promise.
type Awaitable<T> = T | PromiseLike<T>;

export function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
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
