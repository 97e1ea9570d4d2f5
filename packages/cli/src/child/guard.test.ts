import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startGuard } from "./guard.ts";

test("knows of a signal that came just before the question, and tells of it once", async () => {
  const started: ChildProcess[] = [];
  const note = (message) => started.push(message.process);
  subscribe("child_process", note);
  const guard = await startGuard(["SIGINT"], false);
  unsubscribe("child_process", note);
  onTestFinished(() => guard.dismiss());

  for (let round = 0; round < 200; round++) {
    started[0].kill("SIGINT");
    expect([await guard.alsoGot("SIGINT"), await guard.alsoGot("SIGINT")]).toEqual([true, false]);
    if (round % 2) await sleep(1);
  }
});
