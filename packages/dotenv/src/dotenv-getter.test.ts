import { chmodSync, mkdirSync, truncateSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import {
  chain,
  type Entry,
  type Getter,
  int,
  Key,
  port,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratch, unprivileged, write } from "../../../internal/file-watch/test/scratch.ts";
import cases from "../test/cases.json" with { type: "json" };
import { dotenvGetter } from "./dotenv-getter.ts";

/** Makes a new folder that holds `files` the working directory. */
function enter(files: Record<string, string | Uint8Array> = {}): (name?: string) => string {
  const at = scratch(files);
  const before = process.cwd();
  process.chdir(at());
  onTestFinished(() => process.chdir(before));
  return at;
}

const load = <T extends object>(getter: Getter, shape: T, strict = false) =>
  new Unmarshaller(getter, { strict }).unmarshalSync(shape);

interface Case {
  text: string;
  encoding?: BufferEncoding;
  options?: { expand: boolean };
  values: Record<string, string>;
  warns?: boolean;
}

test.for(Object.entries(cases) as [string, Case][])("%s", ([, row]) => {
  enter({ ".env": Buffer.from(row.text, row.encoding) });
  const warnings: unknown[] = [];
  const shape = Object.fromEntries(Object.keys(row.values).map((name) => [name, string()]));
  const unmarshaller = new Unmarshaller(dotenvGetter(row.options), {
    onWarning: (warning) => warnings.push(warning),
  });
  expect(unmarshaller.unmarshalSync(shape)).toEqual(row.values);
  expect(warnings).toEqual(row.warns ? [expect.stringMatching(/\.env:\d/)] : []);
});

test("gives file and line, loses to the environment, and leaves process.env alone", () => {
  enter({ ".env": "# note\nFLATPACK_PORT=80abc\n" });
  const shape = { flatpackPort: port() };
  expect(() => load(dotenvGetter(), shape)).toThrow(/FLATPACK_PORT .* \.env:2/);
  const env = { FLATPACK_PORT: "80" };
  expect(load(chain(dotenvGetter(), envGetter({ env })), shape)).toEqual({ flatpackPort: 80 });
  expect(process.env.FLATPACK_PORT).toBeUndefined();
});

test("the exact name wins over another spelling, and two others clash", () => {
  enter({ ".env": "DB_HOST=exact\ndb_host=other\ndb_user=a\ndb.user=b" });
  expect(load(dotenvGetter(), { dbHost: "" })).toEqual({ dbHost: "exact" });
  expect(() => load(dotenvGetter(), { dbUser: "" })).toThrow(/db_user \(.env:3\) and db.user/);
});

test("under strict, a doubt and an unused name are errors", () => {
  enter({ ".env": "A=p#ss\nSTALE=1" });
  expect(() => load(dotenvGetter(), { a: "" }, true)).toThrow(/\.env:1.*cut short/);
  expect(() => load(dotenvGetter(), { a: "" }, true)).toThrow("STALE");
});

describe("paths", () => {
  test("the default may be absent or a directory, and is still named", () => {
    enter();
    expect(() => load(dotenvGetter(), { a: string() })).toThrow("looked in .env");
    expect(() => load(dotenvGetter({ optional: false }), { a: 1 })).toThrow("does not exist");
    mkdirSync(".env");
    expect(load(dotenvGetter(), { a: 1 })).toEqual({ a: 1 });
  });

  test("a missing field's error says which files were not there", () => {
    enter({ "base.env": "B=1" });
    const getter = dotenvGetter({ path: ["base.env", ".env"], optional: true });
    expect(() => load(getter, { a: string() })).toThrow("looked in .env (no such file), base.env");
  });

  test("an empty directory at the default path is hinted at, and a virtual environment is not", () => {
    enter();
    mkdirSync(".env");
    const hints: string[] = [];
    const read = () => dotenvGetter().snapshot?.({ hint: (hint) => hints.push(hint) });
    read();
    write(".env/pyvenv.cfg", "");
    expect(read()).toHaveProperty("name", ".env (a directory)");
    expect(hints).toEqual([expect.stringContaining(".env: is an empty directory")]);
  });

  test("a named file must exist unless it is optional", () => {
    enter();
    expect(() => load(dotenvGetter({ path: ".env" }), { a: 1 })).toThrow(/\.env +does not exist/);
    expect(load(dotenvGetter({ path: "no/.env", optional: true }), { a: 1 })).toEqual({ a: 1 });
  });

  test.for([
    ["folder", "is a directory"],
    ["locked", "permission denied"],
    ["huge", "larger than the limit of 16 MiB"],
    ["/dev/zero", "is a device"],
  ])("%s is a SourceError even if optional", ([path = "", reason = ""]) => {
    enter({ "folder/x": "", locked: "A=1", huge: "" });
    chmodSync(".", 0o755);
    chmodSync("locked", 0);
    truncateSync("huge", 17 << 20);
    const read = () => dotenvGetter({ path, optional: true }).snapshot?.();
    expect(() => unprivileged(read)).toThrow(
      expect.objectContaining({
        name: "SourceError",
        origin: path,
        reason: expect.stringContaining(reason),
      }),
    );
  });

  test("takes a URL, and is not moved by a later chdir", () => {
    const at = enter({ ".env": "A=2", "b c/.env": "A=3" });
    const getter = dotenvGetter();
    process.chdir("b c");
    expect(load(getter, { a: 1 })).toEqual({ a: 2 });
    expect(load(dotenvGetter({ path: pathToFileURL(at("b c/.env")) }), { a: 1 })).toEqual({ a: 3 });
  });

  test("refuses what is not a path instead of reading the default", () => {
    expect(() => dotenvGetter("prod.env" as never)).toThrow("write dotenvGetter({ path })");
    expect(() => dotenvGetter({ path: "" })).toThrow("was given an empty string");
    expect(() => dotenvGetter({ path: [undefined as never] })).toThrow("was given undefined");
  });
});

describe("several files", () => {
  const path = [".env", ".env.local"];

  test("the later wins, even through an alias, and explain shows what it overrode", async () => {
    enter({ ".env": "HTTP_PORT=1\nHOST=a", ".env.local": "HOST=\nPORT=2" });
    const shape = { httpPort: port({ alias: ["PORT"] }), host: string() };
    expect(load(dotenvGetter({ path }), shape)).toEqual({ httpPort: 2, host: "a" });
    const { fields } = await new Unmarshaller(dotenvGetter({ path })).explain(shape);
    expect(JSON.stringify(fields[0])).toMatch(/\.env\.local:2.*\.env:1/);
  });

  test("a reference means the winning value, and a value's own name the earlier file", () => {
    enter({
      ".env": "HOST=a\nUSER=u\nURL=$HOST\nLIST=1",
      ".env.local": "HOST=b\nUSER=\nLOGIN=$USER\nLIST=$LIST,2",
    });
    const getter = dotenvGetter({ path, expand: true, env: {} });
    expect(load(getter, { url: "", login: "", list: "" })).toEqual({
      url: "b",
      login: "u",
      list: "1,2",
    });
  });
});

describe("expansion", () => {
  test("names that only serve it are not unused", () => {
    enter({ ".env": "HOST=db\nSPARE=x\nURL=${HOST:-$SPARE}" });
    const getter = dotenvGetter({ expand: true, env: {} });
    expect(load(getter, { url: "" }, true)).toEqual({ url: "db" });
    write(".env", "URL=db\nSELF=${SELF:-x}");
    expect(() => load(getter, { url: "" }, true)).toThrow("SELF");
  });

  test("a value that takes in a credential is sensitive, at any remove", async () => {
    enter({ ".env": "LOGIN=u-$DB_PASSWORD\nSIZE=$LOGIN\nFLAG=${DB_PASSWORD:+on}" });
    const getter = dotenvGetter({ expand: true, env: { DB_PASSWORD: "hunter2" } });
    const error = await new Unmarshaller(getter).unmarshal({ size: int() }).catch((cause) => cause);
    expect(error.message).toContain("SIZE");
    expect(inspect(error.errors)).not.toContain("hunter2");
    expect(getter.get(new Key(["flag"]))).toEqual({ value: "on", origin: ".env:3" });
  });
});

describe("what an entry says of its text", () => {
  function entryOf(line: string, expand: boolean) {
    enter({ ".env": `HOST=h\nSHAPE='\${x}'\n${line}\n` });
    return dotenvGetter({ expand, env: { HOME: "/h", _: "/bin/node" } }).get(
      new Key(["a"]),
    ) as Entry;
  }

  test.for<[string, boolean, boolean]>([
    ["A='${HOST}'", false, true],
    ["A='${HOST}'", true, true],
    ["A=$'$(HOST)'", false, true],
    ["A=\"'x'\"", false, true],
    ["A=\\${HOST}", true, true],
    ["A=x$SHAPE", true, true],
    ["A=\\${HOST}", false, false],
    ['A="${HOST}"', false, false],
    ["A=\\$5 $(date)", true, false],
    ["A=$(date)", true, false],
  ])("%s with expand %s is literal: %s", ([line, expand, literal]) => {
    expect(entryOf(line, expand).literal ?? false).toBe(literal);
  });

  test.for<[string, boolean, string | undefined]>([
    ["A=$$2a$$08$$x", true, "Docker Compose"],
    ["A=http://$HOST/", false, "expand: true"],
    ['A="$HOME/data"', false, "expand: true"],
    ["A=\\$$HOST", true, undefined],
    ["A='$$'", true, undefined],
    ["A=$$HOST", false, undefined],
    ["A='$HOST'", false, undefined],
    ["A=\\$HOST", false, undefined],
    ["A=$2b$10$N9qo$_", false, undefined],
    ["A=$HOST", true, undefined],
  ])("%s with expand %s hints at: %s", ([line, expand, words]) => {
    expect(entryOf(line, expand).hint).toEqual(words && expect.stringContaining(words));
  });
});

test.for([
  "KEY=MIIBVQIBADANBgkqhkiG9w0BAQEFAASC\nhunteQ==",
  "KEY=MIIBVQIBADANBgkqhkiG9w0BAQEFAASC\\\nhunteQ==",
  "KEY=x\n\nAgMB-hunter_xw==",
])("a stray line of base64 is not shown as an unused key: %j", async (text) => {
  enter({ ".env": text });
  const error = await new Unmarshaller(dotenvGetter(), { strict: true })
    .unmarshal({ key: "" })
    .catch((cause) => cause);
  expect(error.message).toContain("is not an assignment");
  expect(error.message).not.toMatch(/hunte/i);
});

test("a value that is an equals sign is no base64", () => {
  enter({ ".env": "TOKEN=MIIBVQIBADANBgkqhkiG9w0BAQEFAASC\nEquals==\nOPERATOR==\n" });
  expect(load(dotenvGetter(), { equals: "", operator: "" })).toEqual({
    equals: "=",
    operator: "=",
  });
});

test("counts the warnings of all its files past the first 99", () => {
  enter({ a: "junk\n".repeat(60), b: "junk\n".repeat(500) });
  const warnings: string[] = [];
  dotenvGetter({ path: ["a", "b"] }).snapshot?.({ warn: (warning) => warnings.push(warning) });
  expect(warnings).toHaveLength(100);
  expect(warnings.at(-1)).toContain("b:40: 461 further warnings");
});
