/** Fails the check with `fault` unless the condition holds. */
export function ensure(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** A value as a failure shows it. */
export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? "undefined";
  return text.length > 200 ? `${text.slice(0, 200)}… (${text.length} characters)` : text;
}

/** The error that `run` throws or rejects with. If it succeeds, that is the `fault`. */
export async function failureOf(run: () => unknown, fault: string): Promise<unknown> {
  let result: unknown;
  try {
    result = await run();
  } catch (error) {
    return error;
  }
  throw new Error(`${fault}; it gave ${show(result)}`);
}
