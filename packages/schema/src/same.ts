function print(value: unknown): string | undefined {
  return JSON.stringify(value, (_, inner) => {
    if (typeof inner === "bigint") return `${inner}n`;
    if (inner?.constructor !== Object) return inner;
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Whether two defaults hold the same data, in whatever order. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || print(a) === print(b);
}
