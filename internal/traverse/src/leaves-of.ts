/**
 * Every single value inside `root`, once. `membersOf` gives what an object holds, or nothing if it
 * is a single value itself.
 */
export function leavesOf(
  root: unknown,
  membersOf: (value: object) => unknown[] | undefined,
): unknown[] {
  const leaves: unknown[] = [];
  // A growing set, since JSON may nest deeper than the stack and a custom value may hold itself.
  const values = new Set([root]);
  for (const value of values) {
    if (value === undefined || value === null) continue;
    const members = typeof value === "object" && membersOf(value);
    if (members) for (const member of members) values.add(member);
    else leaves.push(value);
  }
  return leaves;
}
