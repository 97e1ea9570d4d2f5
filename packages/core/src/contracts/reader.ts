import type { Key } from "./key.ts";

/** The type that a shape loads as: the instance of a class, or the object itself. */
export type Infer<S> = S extends new () => infer T ? T : S;

/** What `hasKeys` found. */
export interface KeyCheck {
  ok: boolean;
  missing: Key[];
}

/** What `unmarshalFrom(reader)` reads with: the load's snapshot, under the group's prefix. */
export interface Reader {
  /** The text of one key, or `undefined` if it is unset or empty. */
  get(name: string): Promise<string | undefined>;
  /** Which of these keys are unset. */
  hasKeys(names: readonly string[]): Promise<KeyCheck>;
  /** Loads a shape. Given the hook's own class, it walks the fields instead of calling it again. */
  unmarshal<S extends object>(shape: S): Promise<Infer<S>>;
}
