/** Thousands of names, each compared with thousands of others, would outlast any time-out. */
const MAX_COMPARISONS = 3_000_000;

/** Whether two names differ by a letter added, dropped or changed, or by two swapped. */
function isSlip(a: string, b: string, mayMove: boolean): boolean {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  while (start < shortest && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let end = 0;
  while (
    end < shortest - start &&
    a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)
  )
    end++;
  const differing = Math.max(a.length, b.length) - start - end;
  if (!differing) return true;
  if (Math.max(a.length, b.length) < 4 || (a.length === b.length && a.length < 4)) return false;
  if (differing > 1 && (a.length !== b.length || (differing > 2 && !mayMove))) return false;
  // Most pairs end here, before anything is allocated.
  if (differing > 1 && a[start + 1] !== b[start] && b[start + 1] !== a[start]) return false;
  const [x, y] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  // SERVERS_1_HOST is no slip for SERVERS_2_HOST.
  if (x.replace(/\D/g, "") !== y.replace(/\D/g, "")) return false;
  const [left, right] = [x.slice(1) === y.slice(0, -1), y.slice(1) === x.slice(0, -1)];
  return differing === 1 || (mayMove ? left || right : left && right);
}

/**
 * Gives a function that finds which of `names` a name is probably a slip for, apart from its
 * underscores. With `mayMove`, a letter dropped in one place and added in another counts too.
 */
export function typoFinder(
  names: Iterable<string>,
  mayMove = true,
): (name: string) => string | undefined {
  const exact = new Map<string, string>();
  const byLength: string[][] = [];
  for (const name of names) {
    const letters = name.replaceAll("_", "");
    if (exact.has(letters)) continue;
    exact.set(letters, name);
    if (letters.length > 64) continue;
    byLength[letters.length] ??= [];
    byLength[letters.length]?.push(letters);
  }
  let comparisons = 0;
  return (name) => {
    const letters = name.replaceAll("_", "");
    if (exact.has(letters)) return exact.get(letters);
    for (let length = letters.length - 1; length <= letters.length + 1; length++) {
      for (const other of byLength[length] ?? []) {
        if (++comparisons > MAX_COMPARISONS) return undefined;
        if (isSlip(letters, other, mayMove)) return exact.get(other);
      }
    }
    return undefined;
  };
}
