import { Key } from "../contracts/key.ts";
import { MAX_KEYS } from "../contracts/limits.ts";

export const ROOT: Key = new Key([]);

const known = new WeakMap<Key, Map<string, Key>>();

/** Keys of declared fields are kept, so that a reload does not work out their names again. */
export function childKey(parent: Key, segment: string): Key {
  let children = known.get(parent);
  if (!children || children.size > MAX_KEYS) {
    children = new Map();
    known.set(parent, children);
  }
  let key = children.get(segment);
  if (!key) {
    key = new Key([...parent.path, segment]);
    children.set(segment, key);
  }
  return key;
}
