import { join } from "node:path";
import * as core from "@flatpack/core";
import { withoutCredentials } from "@flatpack/disclosure";
import { parseDotenv } from "@flatpack/dotenv";
import fc from "fast-check";
import { createJiti } from "jiti";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { awkwardText } from "../../test/awkward-text.ts";
import { Project, resultOf } from "../../test/project.ts";
import { dotenvValue } from "../example/dotenv-value.ts";
import { shapeText } from "../init/shape-text.ts";
import { variablesIn } from "../init/variables-in.ts";

const FILE = `# ---- The shop ----

NODE_ENV=development
#
# Where to listen
#
PORT=3000
ZIP=01234
DEBUG=false # Log each query

DATABASE_HOST=localhost
DATABASE_PASSWORD=hunter2
DATABASE_POOL_MIN=1
DATABASE_POOL_MAX=10
DATABASE_POOL_IDLE_TIMEOUT=30s

# Where mail goes.
# Leave it out to send none.
#SMTP_URL=smtp://localhost:1025
ALLOWED_HOSTS=a.example,b.example
`;

const SHAPE = `import { boolean, duration, int, list, optional, port, secret, string, url } from "@flatpack/core";

export class Config {
  nodeEnv = "development";
  port = port({ default: 3000, description: "Where to listen" });
  zip = "01234";
  debug = boolean({ default: false, description: "Log each query" });

  database = {
    host: "localhost",
    password: secret(),
    pool: {
      min: int({ default: 1 }),
      max: int({ default: 10 }),
      idleTimeout: duration({ default: "30s" }),
    },
  };

  smtpUrl = optional(url({ description: "Where mail goes.\\nLeave it out to send none." }));
  allowedHosts = list(string(), { default: ["a.example", "b.example"] });
}
`;

/** The class's body for a file, on one line. */
function bodyOf(text) {
  const code = shapeText(variablesIn(text, parseDotenv(text).values), "core");
  return /class Config \{(.*)\}/s.exec(code)[1].replace(/\s+/g, " ").trim();
}

/** Runs init on a file, compiles what it prints, and explains that with the file. */
async function adopt(file) {
  const project = new Project({ file, "package.json": '{ "type": "module" }' });
  project.write("config.ts", (await project.run("init file")).stdout);
  const program = ts.createProgram([join(project.folder, "config.ts")], {
    strict: true,
    noUnusedLocals: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.esnext.d.ts"],
    types: [],
    skipLibCheck: true,
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  return project;
}

test("prints a shape that compiles, and with which the file passes", async () => {
  const result = await new Project({ ".env.example": FILE, ".env": "OTHER=1" }).run("init");
  expect(result).toEqual({ code: 0, stdout: SHAPE, stderr: "" });
  expect((await (await adopt(FILE)).run("check config.ts --strict -e file")).code).toBe(0);
});

test("reads .env if there is no example, also as Windows saves it", async () => {
  const file = Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`, "utf16le");
  expect((await new Project({ ".env": file }).run("init")).stdout).toBe(SHAPE);
});

test("imports from the kit where that is what is installed", async () => {
  const files = { ".env": "PORT=80", "node_modules/flatpack/index.js": "" };
  const project = new Project(files, ["@flatpack/core"]);
  const bin = join(import.meta.dirname, "../../bin/flatpack.mjs");
  const { stdout } = await resultOf(project.start([process.execPath, bin, "init"]));
  expect(stdout).toContain('import { port } from "flatpack";');
});

test.each([
  ["init", {}, "found no .env.example or .env; name the file to read"],
  ["init gone", {}, "gone does not exist"],
  ["init a", { "a/b": "" }, "a is a directory, not a file"],
  ["init a", { a: '{ "port": 80 }' }, "a has no line of the form NAME=value"],
  ["init a", { a: Buffer.from("A\0\0\0=\0\0\0") }, "a is UTF-32 or binary; save it as UTF-8"],
])("`%s` with %j is a mistake in usage", async (args, files, message) => {
  const result = await new Project(files).run(args);
  expect(result).toEqual({ code: 2, stdout: "", stderr: `error: ${message}\n` });
});

test("passes on the parser's doubts, and says when the file needs expansion", async () => {
  const { stdout, stderr } = await new Project({ a: "A=x#y\nSITE=https://${HOST}" }).run("init a");
  expect(stdout).toContain("site = string();");
  expect(stderr).toMatch(/^warning: a:1: A is cut short.*\nwarning: a: SITE .*expand: true/);
});

test.each([
  ["PORT=01234", 'port = "01234";'],
  ["PORT=0", 'port = "0";'],
  ["PORT=70000", 'port = "70000";'],
  ["SUPPORT=80", 'support = "80";'],
  ["MAX_ID=12", 'maxId = "12";'],
  ["VERSION=1.10", 'version = "1.10";'],
  ["MAX_BYTES=99999999999999999999", 'maxBytes = "99999999999999999999";'],
  ["COUNTRY=no", 'country = "no";'],
  ["CLIENT_ID=false", "clientId = optional(string());"],
  ["ALLOW_UNSAFE_URL=True", "allowUnsafeUrl = true;"],
  ["SIZE=15m", 'size = "15m";'],
  ["GREETING=Hello,world", 'greeting = "Hello,world";'],
  ["API_URL=localhost:80", 'apiUrl = "localhost:80";'],
  ["CACHE=True", "cache = true;"],
  ["ENABLE_CACHE=0", "enableCache = false;"],
  ["TIMEOUT=30", "timeout = int({ default: 30 });"],
  ["SAMPLE_RATE=0.5", "sampleRate = number({ default: 0.5 });"],
  ["UPLOAD_LIMIT=10MB", 'uploadLimit = bytes({ default: "10MB" });'],
  ["API_URL=http://a", 'apiUrl = url({ default: "http://a" });'],
  ["PROXY_PORT=", "proxyPort = optional(string());"],
  ["PROXY_PORT=null", "proxyPort = optional(string());"],
  ["TOKEN_TTL=1h", 'tokenTtl = duration({ default: "1h" });'],
  ["KEY_PATH=./a.pem", 'keyPath = "./a.pem";'],
  ["PASSWORD_RESET=true", "passwordReset = true;"],
])("%s becomes %s", (line, body) => {
  expect(bodyOf(line)).toBe(body);
});

describe("a credential", () => {
  test.each([
    ["API_KEY=hush", "apiKey = secret();"],
    ["API_KEY=", "apiKey = optional(secret());"],
    ["#API_KEY=hush", "apiKey = optional(secret());"],
    ["MAX_PASSWORD=hush", "maxPassword = secret();"],
    ["PIN_SECRET=1234", "pinSecret = secret();"],
    ["KEY_FILE=hush", "keyFile = secret();"],
    ["DB_URL=postgres://app:hush@db", "dbUrl = secret(url());"],
    ["CONNECTION='Server=db;Password=hush'", "connection = secret();"],
    ["STRIPE=live_4eC39HqLyjWD1arj7T1zdp", "stripe = secret();"],
    ["DB_URL=postgres://app:pw@db", "dbUrl = secret(url());"],
    [`HEADERS='{"auth":"hush"}'`, "headers = secret();"],
    ["LDAP_PASS=false", "ldapPass = optional(secret());"],
    ["SIGNER=kms:AQID", "signer = secret();"],
    ['CERT="-----BEGIN X-----\n#hush\n#hush"\nB=b', 'cert = secret(); b = "b";'],
  ])("in %j is a secret with no default", (line, body) => {
    expect(bodyOf(line)).toBe(body);
  });

  test.each([
    "PASSWORD=hush-1\nCOMMAND=mysql -phush-1",
    "# Until May it was hush-1\nPASSWORD=hush-1",
    "#   Try DB_PASS=hush or so\nA=1",
    "# As in amqp://app:hush@mq\nA=1",
    "# hush1aB2cD3eF4gH5iJ6\nA=1",
    "#TOKEN=hush-old\nTOKEN=hush-new",
    "PASSWORD=abc#hush",
    'A="x\nPASSWORD=hush\nB=y"',
  ])("is not copied from %j", (text) => {
    expect(bodyOf(text)).not.toContain("hush");
  });
});

test.each([
  ["A_X=x\nB=b\nA_Y=y", 'a = { x: "x", y: "y" }; b = "b";'],
  ["PHP_FPM_X=x\nPHP_FPM_Y=y", 'phpFpm = { x: "x", y: "y" };'],
  ["POST=m\nPOST_X=x\nPOST_Y=y", 'post = "m"; postX = "x"; postY = "y";'],
  ["RAW_LOG=x\nRAW_LOG_DIR=y", 'rawLog = "x"; rawLogDir = "y";'],
  ["USE_X=x\nUSE_Y=y", 'useX = "x"; useY = "y";'],
  ["http_proxy=x", 'httpProxy = string({ env: "http_proxy", default: "x" });'],
  ["A__B=x", 'aB = string({ env: "A__B", default: "x" });'],
  ["# One\n#A_X=x\nA_X=y\n#A_X=z", 'aX = string({ default: "y", description: "One" });'],
  ["# Set DEBUG=1 here\n# LOUD=1 is worse\n\nA=a", 'a = "a";'],
])("%j is laid out as %s", (text, body) => {
  expect(bodyOf(text)).toBe(body);
});

test("names that no path spells are read by env, each from its own variable", async () => {
  const names =
    `port PORT Port apiUrl API_URL API__URL _LEADING TRAILING_ 2FA_MODE a.b a-b A_B VALIDATE
    CONSTRUCTOR TO_STRING THEN S3_2_X S3_2_Y größe`.split(/\s+/);
  const project = await adopt(names.map((name, at) => `${name}=v${at}`).join("\n"));
  project.write("file", names.map((name, at) => `${name}=w${at}`).join("\n"));
  const { stdout } = await project.run("explain config.ts -e file --json");
  const { fields, problems, unused } = JSON.parse(stdout);
  expect([problems, unused]).toEqual([[], []]);
  expect(Object.fromEntries(fields.map(({ name, value }) => [name, value]))).toEqual(
    Object.fromEntries(names.map((name, at) => [name, `w${at}`])),
  );
});

test("a variable that the system sets too is named, so that it gets no hint", async () => {
  const project = await adopt("HOME=/srv");
  project.write("file", "HOME=/srv");
  expect(await project.run("check config.ts -e file --pedantic")).toMatchObject({
    code: 0,
    stderr: "",
  });
});

test("any value and any comment stays text", async () => {
  const texts = [
    "*/ ${process.exit(7)} `",
    '"); process.exit(7); ("',
    ...fc
      .sample(awkwardText, { seed: 2, numRuns: 300 })
      .filter((text) => withoutCredentials(text) === text),
  ];
  const comments = texts.map((text) => `<${text.replace(/[\r\n\0]|\p{Cs}/gu, "")}>`);
  const lines = texts.map((text, at) => `# ${comments[at]}\nV${at}=${dotenvValue(`<${text}>`)}`);
  const project = await adopt(lines.join("\n"));
  const { Config } = await createJiti(project.folder).import(join(project.folder, "config.ts"));
  const fields = core.describe(Config);
  expect(fields.map(({ description }) => description)).toEqual(comments);
  const shown = fields.filter((field) => field.default !== undefined);
  expect(shown.length).toBeGreaterThan(200);
  for (const field of shown) expect(field.default).toBe(`<${texts[field.name.slice(1)]}>`);
});
