import { setTimeout as sleep } from "node:timers/promises";
import { follow } from "../follower.ts";
import type { Rule } from "../rule.ts";
import type { Subject } from "../subject.ts";

const SEED: Record<string, string> = { flag: "on", mode: "off" };
const NAMES = Object.keys(SEED);
/** So few that writes keep returning to earlier ones. A rising counter would hide a lost update. */
const VALUES = ["on", "off", undefined];
/** The random writes end at either limit, so that a slow store does not time out. */
const LIMIT = { writes: 40, milliseconds: 400 };

/** Returns a function that picks items at random, but in the same order on every run. */
function picker(): <T>(items: readonly T[]) => T {
  let state = 20_011;
  return <T>(items: readonly T[]) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length] as T;
  };
}

async function converges(subject: Subject): Promise<void> {
  const pick = picker();
  const store: Record<string, string | undefined> = { ...SEED };
  // A source may answer a reload from its own watch, but must be right when it is not told of one.
  const watchers = await Promise.all(
    NAMES.flatMap((name) =>
      [{}, { reload: true }].map(async (options) => ({
        name,
        ...(await follow(subject, name, options)),
      })),
    ),
  );

  async function write(name: string, value: string | undefined): Promise<void> {
    if (store[name] !== value) await subject.set(name, value);
    store[name] = value;
  }

  async function writeAtRandom(): Promise<void> {
    const end = Date.now() + LIMIT.milliseconds;
    for (let count = 0; count < LIMIT.writes && Date.now() < end; count++) {
      const name = pick(NAMES);
      await write(name, pick(VALUES.filter((value) => value !== store[name])));
      await sleep(pick([0, 0, 0, 5, 20]));
      await subject.within("a read", pick(watchers).catchUp());
    }
  }

  async function allAgree(when: string): Promise<void> {
    await Promise.all(watchers.map(({ name, sees }) => sees(store[name], `, after ${when},`)));
  }

  await writeAtRandom();
  await allAgree("random writes");

  for (const value of ["steady", undefined]) {
    // No report is left over, so to agree the watch must see this state itself.
    await subject.within("a read", Promise.all(watchers.map(({ catchUp }) => catchUp())));
    for (const name of NAMES) await write(name, value);
    await allAgree(value ? "a write" : "the store was emptied");

    // A watch that compares only its own answers sees no difference here.
    await write("flag", "brief");
    await subject.within("a read", Promise.all(watchers.map(({ reload }) => reload())));
    await write("flag", value);
    await allAgree("a write that a load saw was undone");
  }
}

export const convergenceRules: Rule[] = [
  {
    name: "watch: ends on what the store holds, when writes return to earlier values",
    needs: ["watch"],
    seed: SEED,
    check: converges,
  },
];
