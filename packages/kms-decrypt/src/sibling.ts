import { Key } from "@flatpack/core";

/** Where a secret's bare ciphertext may be: `DB_KMS_PASSWORD` for `db.password`. */
export function siblingOf({ path }: Key): Key {
  return new Key(path.toSpliced(-1, 0, "KMS"));
}

/**
 * The keys that `key` could be the sibling of, in its own spelling. A flat name does not show where
 * its last segment starts, so each `KMS` before its last word counts.
 */
export function suppliedBy(key: Key): Key[] {
  const words = key.asEnv().split("_");
  const names = words
    .slice(0, -1)
    .flatMap((word, at) => (word === "KMS" ? [words.toSpliced(at, 1).join("_")] : []));
  if (!names.length) return [];
  const cuts = key.path.flatMap((segment, at) =>
    Array.from(segment.matchAll(/kms[^a-z\d\x80-\uffff]*/gi), ({ index, 0: word }) => {
      const rest = segment.slice(0, index) + segment.slice(index + word.length);
      return new Key(key.path.toSpliced(at, 1, ...(rest ? [rest] : [])));
    }),
  );
  return names.flatMap((name) => cuts.find((cut) => cut.asEnv() === name) ?? []);
}
