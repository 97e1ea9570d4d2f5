import type { Claims } from "./options.ts";
import type { Subject } from "./subject.ts";

/** One rule of the Getter contract. */
export interface Rule {
  name: string;
  needs?: (keyof Claims)[];
  /** What the store holds, by name as `spell` in subject.ts takes it. */
  seed: Record<string, string>;
  check(subject: Subject): Promise<void>;
}
