import { execFile } from "node:child_process";
import { appendFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { chain, type Getter } from "@flatpack/core";
import { expect, test } from "vitest";
import { eventually, live } from "../../../internal/file-watch/test/live.ts";
import { restless } from "../../../internal/file-watch/test/restless.ts";
import { scratch, write } from "../../../internal/file-watch/test/scratch.ts";
import { dotenvGetter } from "./dotenv-getter.ts";

const shape = { host: "default", port: 0 };
const BEFORE = "HOST=old\nPORT=1\n";
const AFTER = "HOST=new\nPORT=2\n";
const after = { host: "new", port: 2 };

const saves: Record<string, (path: string) => Promise<void>> = {
  "renaming a new file over it": async (path) => {
    write(`${path}.tmp`, AFTER);
    renameSync(`${path}.tmp`, path);
  },
  "moving it away and writing it anew": async (path) => {
    renameSync(path, `${path}~`);
    await sleep(400);
    write(path, AFTER);
  },
  "truncating it and writing later": async (path) => {
    write(path, "");
    await sleep(400);
    write(path, AFTER);
  },
  "writing it in two parts": async (path) => {
    write(path, "HOST=new\n");
    await sleep(50);
    appendFileSync(path, "PORT=2\n");
  },
};

test.for(Object.entries(saves))("a save by %s is one change", async ([, save]) => {
  const path = scratch({ ".env": BEFORE })(".env");
  // Reloads that another source sets off must not catch the file in mid-save either.
  const watch = await live(chain(dotenvGetter({ path, optional: true }), restless()), shape);
  await save(path);
  await watch.becomes(after);
  expect([watch.seen, watch.errors]).toEqual([[after], []]);
});

test("follows a file whose folder is created later, and its removal for good", async () => {
  const at = scratch({ "base.env": BEFORE });
  const path = [at("base.env"), at("a/b/.env")];
  const watch = await live(dotenvGetter({ path, optional: true }), shape);
  await sleep(50);
  write(at("a/b/.env"), AFTER);
  await watch.becomes(after);
  rmSync(at("a"), { recursive: true });
  await watch.becomes({ host: "old", port: 1 });
});

test("a file that is recreated empty and filled 0.6 s later is one change", async () => {
  const path = scratch({ ".env": BEFORE })(".env");
  const watch = await live(dotenvGetter({ path, optional: true }), shape);
  rmSync(path);
  // Longer than the file's own quiet time, so the empty file is seen as new, not as emptied.
  await sleep(2600);
  write(path, "");
  await sleep(600);
  write(path, AFTER);
  await watch.becomes(after);
  expect(watch.seen).toEqual([after]);
});

test("closing one Unmarshaller leaves another's watch of the same getter running", async () => {
  const path = scratch({ ".env": BEFORE })(".env");
  const getter = dotenvGetter({ path });
  const [first, second] = [await live(getter, shape), await live(getter, shape)];
  await first.unmarshaller.close();
  write(path, AFTER);
  await second.becomes(after);
  expect(first.seen).toEqual([]);
});

test("follows a link that is swapped further up the path", async () => {
  const at = scratch({ "..1/.env": BEFORE, "..2/.env": AFTER });
  symlinkSync("..1", at("..data"));
  symlinkSync("..data/.env", at(".env"));
  const watch = await live(dotenvGetter({ path: at(".env") }), shape);
  await sleep(50);
  symlinkSync("..2", at("..data_tmp"));
  renameSync(at("..data_tmp"), at("..data"));
  await watch.becomes(after);
});

test("a bad edit or a lost file keeps the last configuration until it is mended", async () => {
  const path = scratch({ ".env": BEFORE })(".env");
  const watch = await live(dotenvGetter({ path }), shape);
  write(path, "HOST=new\nPORT=two\n");
  await eventually(() => expect(watch.errors.join()).toContain(".env:2"));
  rmSync(path);
  await eventually(() => expect(watch.errors.join()).toContain("does not exist"));
  expect(watch.current()).toEqual({ host: "old", port: 1 });
  write(path, AFTER);
  await watch.becomes(after);
  expect(watch.seen).toEqual([after]);
});

test("a write straight after the first read is not lost", async () => {
  const path = scratch({ ".env": BEFORE })(".env");
  const source = dotenvGetter({ path });
  let reads = 0;
  const getter: Getter = {
    ...source,
    async snapshot(options) {
      const view = (await source.snapshot?.(options)) as Getter;
      if (reads++ === 0) write(path, AFTER);
      return view;
    },
  };
  await (await live(getter, shape)).becomes(after);
});

test("a watch keeps the process alive, and close lets it exit in mid-save", async () => {
  const path = scratch({ ".env": BEFORE })(".env");
  const script = `
    import { writeFileSync } from "node:fs";
    import { Unmarshaller } from "@flatpack/core";
    import { dotenvGetter } from "@flatpack/dotenv";
    const path = process.argv[1];
    const watch = await new Unmarshaller(dotenvGetter({ path })).watch({ host: "" }, {
      async onChange({ host }) {
        writeFileSync(path, "");
        await watch.close();
        console.log(host);
      },
    });
    setTimeout(() => writeFileSync(path, "HOST=a-new-and-longer-name"), 100).unref();`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script, path],
    { cwd: import.meta.dirname, timeout: 30_000 },
  );
  expect(stdout).toBe("a-new-and-longer-name\n");
});
