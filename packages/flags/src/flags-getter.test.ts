import {
  boolean,
  chain,
  int,
  json,
  list,
  map,
  optional,
  port,
  secret,
  string,
  Unmarshaller,
  variant,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { expect, onTestFinished, test } from "vitest";
import { flagsGetter } from "./flags-getter.ts";

const shape = {
  database: { maxConns: optional(int()) },
  debug: optional(false),
  noCache: optional(false),
  n: optional(int({ alias: ["c"] })),
  name: optional(string()),
  password: optional(secret()),
  passwordFile: optional(secret()),
  apiToken: optional(string()),
  pin: optional(int({ sensitive: true })),
  tokenKind: optional(string({ sensitive: false })),
  tokenLifetime: optional(string()),
  maxTokens: optional(int()),
  tags: optional(list(string())),
  labels: optional(map(string())),
  servers: optional(list({ host: string() })),
  extra: optional(json()),
};
const argsOf = (line) => (Array.isArray(line) ? line : line.split(" "));
const open = (line, options) => new Unmarshaller(flagsGetter({ args: argsOf(line) }), options);
const load = (line) => open(line, { strict: true }).unmarshalSync(shape);
const explain = (line) => open(line).explain(shape);

test.for([
  ["--database-max-conns 5", { database: { maxConns: 5 } }],
  ["--database.maxConns=5", { database: { maxConns: 5 } }],
  ["--DATABASE_MAX_CONNS 5", { database: { maxConns: 5 } }],
  ['--database {"maxConns":5}', { database: { maxConns: 5 } }],
  ["--debug", { debug: true }],
  ["--no-debug", { debug: false }],
  ["--debug=false", { debug: false }],
  ["--debug in.txt", { debug: true }],
  ["--debug --no-debug", { debug: false }],
  ["--no-debug --debug", { debug: true }],
  ["--no-cache", { noCache: true }],
  ["--n -5", { n: -5 }],
  ["-c 5", { n: 5 }],
  ["--n 1 --n=2", { n: 2 }],
  ["build --name a in.txt", { name: "a" }],
  ["--name=--debug", { name: "--debug" }],
  ["--name=a=b", { name: "a=b" }],
  ["--name -", { name: "-" }],
  [["--name", "-----BEGIN\nx"], { name: "-----BEGIN\nx" }],
  [["--name a b"], { name: "a b" }],
  ["--name=", {}],
  ["--n 1 -- --n 2 --other", { n: 1 }],
  ["--tags a", { tags: ["a"] }],
  ["--tags a,b", { tags: ["a", "b"] }],
  ["--tags a,b --n 1 --tags=c", { tags: ["a,b", "c"], n: 1 }],
  ["--tags=[]", { tags: [] }],
  ["--labels a.b=1 --labels c:x=y --labels a.b=2", { labels: { "a.b": "2", c: "x=y" } }],
  ["--labels.app.io/Name x", { labels: { "app.io/Name": "x" } }],
  ["--servers.0.host a --servers-1-host b", { servers: [{ host: "a" }, { host: "b" }] }],
  ['--servers {"host":"a"} --servers {"host":"b"}', { servers: [{ host: "a" }, { host: "b" }] }],
  ['--extra {"a":[1]}', { extra: { a: [1] } }],
])("%j gives %j", ([line, expected]) => {
  expect(load(line)).toEqual({ database: {}, ...expected });
});

test.for([
  ["--name --debug", "--name needs a value"],
  ["--name", "--name needs a value"],
  ["--name -- a", "--name needs a value"],
  ["--name --name a", "--name needs a value"],
  ["--tags a --tags", "--tags needs a value"],
  ["--no-debug=true", "--no-debug takes no value"],
  ["--debug=maybe", '--debug "maybe" is not a boolean'],
  ["--database.maxConns x", '--database.maxConns "x" is not an integer'],
  ["--labels a=1 --labels b", "--labels needs one name=value"],
])("%j is an error that shows the flag as typed", async ([line, message]) => {
  const { problems } = await explain(line);
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
});

const featured = {
  editor: { path: string({ env: "SHOP_PATH", default: "/" }) },
  quiet: boolean({ formerly: "MUTE", defaultFrom: ({ editor }) => editor.path !== "/" }),
  threads: optional(int({ deprecated: "use --workers" })),
  storage: variant(
    "driver",
    { s3: { bucket: string(), ssl: true }, local: { ssl: "text" } },
    { default: "local" },
  ),
};

test.for([
  ["--editor-path /a", { editor: { path: "/a" }, quiet: true }, []],
  ["--shop-path /a --no-quiet", { editor: { path: "/a" }, quiet: false }, []],
  ["--editor-path /a --shop-path /b", { editor: { path: "/a" } }, []],
  ["--mute in.txt", { quiet: true }, [/^--mute is an old name: rename it to --quiet/]],
  ["--editor-path /a --no-mute", { quiet: false }, [/^--no-mute is an old name/]],
  ["--threads 2", { threads: 2 }, [/^--threads is deprecated: use --workers/]],
  // The chosen case decides whether --storage-ssl takes the next word.
  ["--storage-ssl a", { storage: { driver: "local", ssl: "a" } }, []],
  [
    "--storage-ssl a --storage-bucket b --storage-driver s3",
    { storage: { driver: "s3", bucket: "b", ssl: true } },
    [],
  ],
])("with env, formerly, defaultFrom, deprecated and variant, %j gives %j", (row) => {
  const [line, expected, patterns] = row;
  const hints = [];
  const unmarshaller = open(line, { strict: true, onWarning: (text) => hints.push(text) });
  expect(unmarshaller.unmarshalSync(featured)).toMatchObject(expected);
  expect(hints).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});

test("an unknown flag is an unused key, as it was typed", async () => {
  const { unused } = await explain("--nmae a --verbose -x --no-name");
  const typed = unused.map(({ variable }) => variable).sort();
  expect(typed).toEqual(["--nmae", "--no-name", "--verbose", "-x"]);
  expect(() => load("--verbose")).toThrow("--verbose");
});

test("advice names a flag", () => {
  expect(() => load("--max-tokns 1")).toThrow("did you mean --max-tokens?");
  expect(() => open("--editor-pth a", { strict: true }).unmarshalSync(featured)).toThrow(
    "did you mean --editor-path?",
  );
});

test("a missing field is named by its variable, though the flags come last", () => {
  const source = chain(envGetter({ env: {} }), flagsGetter({ args: [] }));
  expect(() => new Unmarshaller(source).unmarshalSync({ db: { host: string() } })).toThrow(
    /DB_HOST +is required; looked in flags, env/,
  );
});

test("a password that looks like a flag is not shown as an unknown one", async () => {
  const explanation = await explain("--password -hunter2");
  expect(explanation.problems).toHaveLength(1);
  expect(JSON.stringify(explanation)).not.toMatch(/hunter/i);
});

test("flags override the environment, and explain shows them as typed", async () => {
  const source = chain(
    envGetter({ env: { HTTP_PORT: "1" } }),
    flagsGetter({ args: ["--httpPort=2"] }),
  );
  const { fields } = await new Unmarshaller(source).explain({ httpPort: port() });
  expect(fields).toMatchObject([
    { name: "--httpPort", value: "2", origin: "flags", overrode: [{ name: "HTTP_PORT" }] },
  ]);
});

test.for([
  ["--password hunter2", /--password .*ps shows/],
  ["--api-token hunter2", /--api-token .*ps shows/],
  ["--pin 7391", /--pin .*ps shows/],
  ["--name postgres://app:hunter2@db/app", /--name .*ps shows/],
  ["--debug false", /--debug .*write --debug=false/],
])("%j gets a hint, which is no error under strict", ([line, hint]) => {
  const hints = [];
  open(line, { strict: true, onWarning: (text) => hints.push(text) }).unmarshalSync(shape);
  expect(hints).toEqual([expect.stringMatching(hint)]);
  expect(hints.join()).not.toContain("hunter2");
});

test.for([
  "--password-file /run/db",
  "--max-tokens 5",
  "--token-lifetime 15m",
  "--token-kind bearer",
  "--name https://example.com/a@b",
])("%j gets no hint about ps", async (line) => {
  expect((await explain(line)).warnings).toEqual([]);
});

test.for([
  ["node", "app.js", "--n", "3"],
  ["node", "--n", "3"],
])("reads the process's own arguments: %j", (argv) => {
  const original = process.argv;
  onTestFinished(() => {
    process.argv = original;
  });
  process.argv = argv;
  expect(new Unmarshaller(flagsGetter({ args: undefined })).unmarshalSync({ n: 0 })).toEqual({
    n: 3,
  });
});

test.for([[["--n"]], [{ argv: [] }], [{ args: "--n 1" }], [{ args: [1] }]])(
  "the options %j are refused",
  ([options]) => expect(() => flagsGetter(options)).toThrow(/^flagsGetter /),
);

test.each(["-pS3cret-1", "--db-password:S3cret-1"])(
  "%s is reported without what may be its value",
  async (word) => {
    const shape = { db: { password: optional(secret(string({ alias: ["p"] }))) }, maxConns: 1 };
    const source = flagsGetter({ args: [word, "-maxConns", "2"] });
    const { problems } = await new Unmarshaller(source, { strict: true }).explain(shape);
    expect(problems.map(({ variable }) => variable)).toEqual([word.replace("S3cret-1", "...")]);
    expect(JSON.stringify(problems)).not.toContain("3cret");
  },
);

test("--no-x for a field that is no boolean is hinted at", async () => {
  const source = flagsGetter({ args: ["--no-color"] });
  const { warnings } = await new Unmarshaller(source).explain({ color: "auto" });
  expect(warnings).toEqual([expect.stringContaining("is --no-color meant for it?")]);
});
