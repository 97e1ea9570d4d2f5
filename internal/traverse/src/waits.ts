/** How long a load, or a read outside one, may take by default, in milliseconds. */
export const DEFAULT_TIMEOUT = 10_000;

/** `setTimeout` fires at once when given more. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;
