import { execFile } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { chain, type Getter, type Secret, secret } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { describe, expect, test } from "vitest";
import { eventually, live } from "../../../internal/file-watch/test/live.ts";
import { restless } from "../../../internal/file-watch/test/restless.ts";
import { scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { project } from "../test/volume.ts";
import { cached } from "./cached/cached.ts";
import { directoryGetter } from "./directory-getter.ts";
import { fileRefs } from "./file-refs.ts";

/** Leaves a file absent, then empty, for longer than a poll, before it holds `content`. */
async function rewriteSlowly(path: string, content: string): Promise<void> {
  rmSync(path);
  await sleep(300);
  write(path, "");
  await sleep(300);
  write(path, content);
}

describe("directoryGetter", () => {
  test("follows a stream of Kubernetes swaps and never mixes two versions", async () => {
    const at = scratch();
    project(at(), { a: "1", "sub/b": "1" });
    const watch = await live(directoryGetter(at()), { a: 0, sub: { b: 0 } });
    for (let a = 2; a <= 20; a++) {
      project(at(), { a: `${a}`, "sub/b": `${a}` });
      await (a % 5 ? sleep(10) : watch.becomes({ a, sub: { b: a } }));
    }
    for (const { a, sub } of watch.seen as { a: number; sub: object }[]) {
      expect(sub).toEqual({ b: a });
    }
    expect(watch.errors).toEqual([]);
  });

  test("follows a directory and a subfolder that are created later", async () => {
    const at = scratch();
    const getter = directoryGetter(at("run/secrets"), { optional: true });
    const watch = await live(getter, { a: 0, sub: { b: 0 } });
    await sleep(50);
    write(at("run/secrets/a"), "1");
    await watch.becomes({ a: 1, sub: { b: 0 } });
    write(at("run/secrets/sub/b"), "2");
    await watch.becomes({ a: 1, sub: { b: 2 } });
  });

  test("does not publish a default while a file is rewritten", async () => {
    const at = scratch({ a: "1" });
    const watch = await live(chain(directoryGetter(at()), restless()), { a: 0 });
    await rewriteSlowly(at("a"), "2");
    await watch.becomes({ a: 2 });
    expect([watch.seen, watch.errors]).toEqual([[{ a: 2 }], []]);
  });
});

describe("fileRefs", () => {
  const shape = { token: secret() };
  const reveal = ({ token }: { token: Secret<string> }): string => token.reveal();

  test("follows a file that is rotated by rename, in place, or by Kubernetes", async () => {
    const at = scratch();
    project(at(), { token: "one" });
    const env = envGetter({ env: { TOKEN_FILE: at("token") } });
    const watch = await live(fileRefs(env), shape, reveal);
    await sleep(50);
    project(at(), { token: "two" });
    await watch.becomes("two");
    write(at("next"), "three");
    renameSync(at("next"), at("token"));
    await watch.becomes("three");
    write(at("token"), "THREE");
    await watch.becomes("THREE");
  });

  test("does not fail or fall back while the file is rewritten", async () => {
    const at = scratch({ token: "one" });
    const sources = [{ TOKEN: "fallback" }, { TOKEN_FILE: at("token") }];
    const getter = fileRefs(chain(...sources.map((env) => envGetter({ env })), restless()));
    const watch = await live(getter, shape, reveal);
    await rewriteSlowly(at("token"), "two");
    await watch.becomes("two");
    expect([watch.seen, watch.errors]).toEqual([["two"], []]);
  });

  test("follows a reference that moves to a file that is not there yet", async () => {
    const at = scratch({ old: "one" });
    write(at(".env"), `TOKEN_FILE=${at("old")}`);
    const watch = await live(fileRefs(dotenvGetter({ path: at(".env") })), shape, reveal);
    write(at(".env"), `TOKEN_FILE=${at("new")}`);
    await eventually(() => expect(watch.errors.join()).toContain("does not exist"));
    expect(watch.current()).toBe("one");
    write(at("new"), "two");
    await watch.becomes("two");
    write(at("new"), "three");
    await watch.becomes("three");
  });
});

test.for<[string, (at: (name?: string) => string) => Getter]>([
  ["directoryGetter", (at) => directoryGetter(at("in"))],
  ["fileRefs", (at) => fileRefs(envGetter({ env: { A_FILE: at("in/a") } }), { all: true })],
  ["cached", (at) => cached(directoryGetter(at("in")), { path: at("copy") })],
])("closing one Unmarshaller leaves another's watch of %s running", async ([, make]) => {
  const at = scratch({ "in/a": "1" });
  const getter = make(at);
  const [first, second] = [await live(getter, { a: 0 }), await live(getter, { a: 0 })];
  await first.unmarshaller.close();
  write(at("in/a"), "2");
  await second.becomes({ a: 2 });
  expect(first.seen).toEqual([]);
});

test("a process that watches both exits after close", async () => {
  const at = scratch({ token: "one", "folder/a": "1" });
  const script = `
    import { writeFileSync } from "node:fs";
    import { Unmarshaller, chain, secret } from "@flatpack/core";
    import { envGetter } from "@flatpack/env";
    import { directoryGetter, fileRefs } from "@flatpack/file";
    const unmarshaller = new Unmarshaller(fileRefs(chain(directoryGetter(process.argv[1]), envGetter())));
    await unmarshaller.watch({ token: secret() }, {
      onChange({ token }) {
        console.log(token.reveal());
        unmarshaller.close();
      },
    });
    setTimeout(() => writeFileSync(process.env.TOKEN_FILE, "three"), 100).unref();`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script, at("folder")],
    { cwd: import.meta.dirname, env: { TOKEN_FILE: at("token") }, timeout: 30_000 },
  );
  expect(stdout).toBe("three\n");
});
