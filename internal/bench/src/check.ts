import { deepStrictEqual } from "node:assert";

function leaves(value: unknown): unknown[] {
  return typeof value === "object" && value ? Object.values(value).flatMap(leaves) : [value];
}

/** A check that a result holds these values in this order, however it names and nests them. */
export function holds(values: readonly unknown[]): (result: unknown) => void {
  return (result) => deepStrictEqual(leaves(result), values);
}
