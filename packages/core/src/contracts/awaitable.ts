import { isPromise } from "@flatpack/traverse";

export { all, attempt, inTurn, isPromise } from "@flatpack/traverse";

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * Calls `next` with the value: at once if it is there, later if it is a promise. Middleware
 * written with it stays synchronous over a synchronous source, so `unmarshalSync` keeps working.
 */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}
