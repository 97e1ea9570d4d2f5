import { abortRules } from "./checks/abort.ts";
import { claimRules } from "./checks/claims.ts";
import { closeRules } from "./checks/close.ts";
import { convergenceRules } from "./checks/convergence.ts";
import { keysRules } from "./checks/keys.ts";
import { nameRules } from "./checks/names.ts";
import { outageRules } from "./checks/outage.ts";
import { snapshotRules } from "./checks/snapshot.ts";
import { valueRules } from "./checks/values.ts";
import { watchRules } from "./checks/watch.ts";
import type { ConformanceOptions, Factory } from "./options.ts";
import type { Rule } from "./rule.ts";
import { Subject } from "./subject.ts";

/** One test, for any runner. */
export interface Check {
  /** The title. For a check that does not apply, it ends with the reason. */
  readonly name: string;
  /** The check does not apply: register it as skipped, or leave it out. */
  readonly skip: boolean;
  /** Rejects if the Getter breaks the rule. A skipped check rejects too, so it never passes. */
  readonly run: () => Promise<void>;
}

const RULES: Rule[] = [
  ...claimRules,
  ...valueRules,
  ...nameRules,
  ...snapshotRules,
  ...keysRules,
  ...watchRules,
  ...convergenceRules,
  ...closeRules,
  ...abortRules,
  ...outageRules,
];

async function apply(rule: Rule, factory: Factory, options: ConformanceOptions): Promise<void> {
  const subject = await Subject.create(factory, options, rule.seed);
  try {
    await rule.check(subject);
  } catch (error) {
    // The broken rule says more than whatever it does to the clean-up.
    await subject.dispose().catch(() => {});
    throw error;
  }
  await subject.dispose();
}

/**
 * The checks of the Getter contract, for the Getters that `factory` builds.
 *
 * @example
 * for (const { name, skip, run } of conformance(factory, { keys: true })) test(name, { skip }, run);
 */
export function conformance(factory: Factory, options: ConformanceOptions = {}): Check[] {
  return RULES.map((rule) => {
    const unclaimed = (rule.needs ?? []).filter((claim) => !options[claim]);
    if (!unclaimed.length) {
      return { name: rule.name, skip: false, run: () => apply(rule, factory, options) };
    }
    const name = `${rule.name} (does not apply: needs ${unclaimed.join(" and ")})`;
    const run = (): Promise<void> =>
      Promise.reject(new Error(`${name}. Register a check as skipped when its "skip" is true.`));
    return { name, skip: true, run };
  });
}
