import { readFileSync } from "node:fs";
import { until } from "@flatpack/test-servers";
import { describe, expect, test } from "vitest";
import { Project } from "../../test/project.ts";
import { isAlive, Running, SERVER } from "../../test/running.ts";

const LISTENER = `for (const name of ["SIGINT", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGQUIT"]) {
    process.on(name, () => console.log("got", name));
  }
  process.on("SIGTERM", () => process.exit(5));
  ${SERVER}`;

function app(files = {}) {
  return new Project({
    ".env": "GREETING=one\n",
    "server.js": SERVER,
    "listener.js": LISTENER,
    "stubborn.js": `process.on("SIGTERM", () => console.log("ignored")); ${SERVER}`,
    // Like npm, it stands between the command and the program, and passes nothing on.
    "wrapper.sh": 'node "$1"; echo never',
    ...files,
  });
}

test("the streams, the arguments and the exit code pass through, with no shell", async () => {
  const script = `process.stdin.pipe(process.stdout); console.error(process.argv.slice(2).join("|"));
    process.exitCode = 7;`;
  const args = ["$GREETING", "a b; c", "*", "--", "--watch", "--env-file=gone", "--help"];
  const result = await app({ "a.js": script }).run(["run", "--", "node", "--", "a.js", ...args], {
    input: "in",
  });
  expect(result).toEqual({ code: 7, stdout: "in", stderr: `${args.join("|")}\n` });
});

test.each([
  ["gone", 127, "cannot find the command gone"],
  ["./server.js", 126, "cannot run ./server.js: it is not an executable file"],
  ["./server.js/a", 126, "cannot run ./server.js/a: ENOTDIR"],
])("%s gives exit code %i", async (file, code, message) => {
  expect(await app().run(`run -- ${file}`)).toEqual({
    code,
    stdout: "",
    stderr: `error: ${message}\n`,
  });
});

test("signals reach the child, which decides whether to end", async () => {
  const running = new Running(app(), "run -- node listener.js");
  await running.server("one");
  for (const signal of ["SIGHUP", "SIGUSR1", "SIGUSR2", "SIGINT", "SIGQUIT"]) {
    running.process.kill(signal);
    await running.prints(new RegExp(`got ${signal}`));
  }
  running.process.kill("SIGTERM");
  expect(await running.result).toMatchObject({ code: 5, stderr: "" });
});

test.each([
  ["SIGTERM", [null, "SIGTERM"]],
  ["SIGKILL", [null, "SIGKILL"]],
  ["SIGALRM", [142, null]],
])("a child that dies of %s ends the command with %j", async (signal, ending) => {
  const running = new Running(app(), "run -- node server.js");
  process.kill(await running.server("one"), signal);
  await running.result;
  expect([running.process.exitCode, running.process.signalCode]).toEqual(ending);
});

describe("nothing is left behind", () => {
  test.each(["SIGTERM", "SIGKILL"])("when the command gets %s", async (signal) => {
    const running = new Running(app(), "run --grace 100ms -- sh wrapper.sh stubborn.js");
    const pid = await running.server("one");
    running.process.kill(signal);
    await running.result;
    await until("the end of the program", () => !isAlive(pid));
    expect(running.process.signalCode).toBe(signal);
  });

  test("when the child ends before what it started", async () => {
    const project = app({ "a.sh": "sleep 600 > /dev/null 2>&1 & echo $!" });
    const { code, stdout } = await project.run("run --grace 10m -- sh a.sh");
    expect([code, isAlive(Number(stdout))]).toEqual([0, false]);
  });
});

describe("on a terminal", () => {
  test.each(["run", "run --watch"])("%s passes on one Ctrl-C once", async (command) => {
    const script = `${LISTENER} console.log("parent " + process.ppid);`;
    const running = new Running(app({ "a.js": script }), `${command} -- node a.js`, {
      terminal: true,
    });
    const parent = Number((await running.prints(/parent (\d+)\s/))[1]);
    running.process.stdin.write("\x03");
    await running.prints(/got SIGINT/);
    // Signals are passed on in order, so a second SIGINT would come before this.
    process.kill(parent, "SIGQUIT");
    await running.prints(/got SIGQUIT/);
    process.kill(parent, "SIGTERM");
    expect((await running.result).code).toBe(5);
    expect(running.output.match(/got SIGINT/g)).toHaveLength(1);
  });

  test("the child can prompt through /dev/tty", async () => {
    const project = app({ "a.sh": 'echo ready; read answer < /dev/tty; echo "<$answer>"' });
    const running = new Running(project, "run -- sh a.sh", { terminal: true });
    await running.prints(/ready/);
    running.process.stdin.write("yes\n");
    expect((await running.result).stdout).toContain("<yes>");
  });
});

describe("--watch", () => {
  test("restarts on a change, once the old program has gone", async () => {
    const project = app();
    const running = new Running(project, "run --watch --grace 1s -- sh wrapper.sh stubborn.js");
    const first = await running.server("one");
    project.write(".env", "GREETING=two\n");
    await running.server("two");
    expect(isAlive(first)).toBe(false);
    expect(running.output).toMatch(/restarting the command\n(.*\n)?ignored\nup/);
  });

  test("of the changes during a stop, only the last starts a child", async () => {
    const project = app();
    const running = new Running(project, "run --watch --grace 10m -- node stubborn.js");
    const first = await running.server("one");
    project.write(".env", "GREETING=two\n");
    await running.prints(/ignored/);
    project.write(".env", "GREETING=three\n");
    await running.prints(/restarting.*restarting/s);
    process.kill(first, "SIGKILL");
    await running.server("three");
    expect(running.starts).toEqual(["one", "three"]);
  });

  test("a SIGTERM during a restart ends the command", async () => {
    const project = app();
    const running = new Running(project, "run --watch --grace 10m -- node stubborn.js");
    const first = await running.server("one");
    project.write(".env", "GREETING=two\n");
    await running.prints(/ignored/);
    running.process.kill("SIGTERM");
    await running.prints(/ignored\nignored/);
    process.kill(first, "SIGKILL");
    await running.result;
    expect(running.starts).toEqual(["one"]);
  });

  test("ends when the child ends by itself", async () => {
    expect((await app({ "a.sh": "exit 3" }).run("run --watch -- sh a.sh")).code).toBe(3);
  });

  test.runIf(process.platform === "linux")(
    "Ctrl-Z stops the child too, until it is continued",
    async () => {
      const running = new Running(app(), "run --watch -- node server.js");
      const pids = [await running.server("one"), running.process.pid];
      const stopped = () =>
        pids.map((pid) => /\) T /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
      running.process.kill("SIGTSTP");
      await until("both to stop", () => stopped().every(Boolean));
      running.process.kill("SIGCONT");
      await until("both to go on", () => !stopped().some(Boolean));
      expect(pids.map(isAlive)).toEqual([true, true]);
    },
  );
});
