import { type Getter, Unmarshaller } from "@flatpack/core";
import { expect, onTestFinished, vi } from "vitest";

export function eventually(check: () => void): Promise<void> {
  return vi.waitFor(check, { timeout: 20_000, interval: 10 });
}

/** Watches a shape for one test, and records everything that the app would be told. */
export async function live(
  getter: Getter,
  shape: object,
  view: (config: never) => unknown = (config) => config,
) {
  const seen: unknown[] = [];
  const errors: string[] = [];
  const unmarshaller = new Unmarshaller(getter);
  onTestFinished(() => unmarshaller.close());
  const watch = await unmarshaller.watch(shape, {
    onChange: (next) => void seen.push(view(next as never)),
    onError: (error) => void errors.push(String(error)),
  });
  const current = (): unknown => view(watch.current as never);
  const becomes = (expected: unknown) => eventually(() => expect(current()).toEqual(expected));
  return { seen, errors, current, becomes, unmarshaller };
}
