import type { Outcome } from "../outcome.ts";
import { startGuard } from "./guard.ts";
import { type Child, type ChildOptions, RELAYED, startChild } from "./start-child.ts";

const ENDING: NodeJS.Signals[] = ["SIGINT", "SIGQUIT", "SIGTERM"];

/** Runs a command in place of this process, and again when it is given another environment. */
export class Supervisor {
  readonly #options: ChildOptions;
  #child: Child | undefined;
  /** The environment of the next start. */
  #next: NodeJS.ProcessEnv | undefined;
  #isEnding = false;

  constructor(options: ChildOptions) {
    this.#options = options;
  }

  /** Stops the child, if one runs, so that the next has `env`. Of several, the last counts. */
  use(env: NodeJS.ProcessEnv): void {
    if (this.#isEnding) return;
    this.#next = env;
    this.#child?.stop();
  }

  /** Resolves when a child ends and is not to be replaced. */
  async run(): Promise<Outcome> {
    const guard = await startGuard(RELAYED, this.#options.hasOwnGroup);
    this.#relaySignals();
    let outcome: Outcome = { code: 0 };
    while (this.#next && !this.#isEnding) {
      this.#child = startChild(this.#next, this.#options, guard);
      this.#next = undefined;
      outcome = await this.#child.ended;
    }
    await guard.dismiss();
    return outcome;
  }

  #relaySignals(): void {
    for (const signal of RELAYED) {
      // The user's module may have added listeners that end the process.
      process.removeAllListeners(signal).on(signal, () => {
        if (ENDING.includes(signal)) this.#isEnding = true;
        this.#child?.relay(signal);
      });
    }
    if (!this.#options.hasOwnGroup) return;
    // Ctrl-Z. A group with no terminal of its own ignores SIGTSTP.
    process.on("SIGTSTP", () => {
      this.#child?.relay("SIGSTOP");
      process.kill(process.pid, "SIGSTOP");
    });
  }
}
