import { describe, expect, test } from "vitest";
import { CORE, Project } from "../test/project.ts";

const LOADS = ["check", "check --json", "check --strict", "explain", "explain --json --strict"];
const COMMANDS = [...LOADS, "example", "example --check .env", "docs"];

async function outputOf(project: Project, command: string, env = {}): Promise<string> {
  const { stdout, stderr } = await project.run(`${command} config.ts`, { env });
  return stdout + stderr;
}

describe("secrets", () => {
  const files = {
    "config.ts": `${CORE}
      export default {
        pin: f.secret(f.int()),
        vault: f.secret(),
        seed: f.secret(f.string({ default: "hush-default" })),
        apiKey: "hush-named",
        databaseUrl: f.url({ default: "postgres://app:hush-url@db/shop" }),
        peers: f.list(f.secret(), { default: "hush-list" }),
        users: f.list({ name: f.string(), code: f.secret() }),
        vaults: f.map(f.secret()),
        signer: {
          phrase: f.secret(),
          validate() { throw new Error("refused " + this.phrase.reveal()); },
        },
      };`,
    ".env": [
      "PIN=hush-bad",
      "VAULT=hush-overridden#hush-cut",
      "VALUT=hush-typo",
      "DATABASE_URL=postgres://app:hush-file@db/shop",
      `USERS='[{"name":"ann","code":"hush-json"}]'`,
      "USERS_1_NAME=bob",
      "USERS_1_CODE=hush-item",
      "VAULTS=eu:hush-map",
      "SIGNER_PHRASE=hush-hook",
      "hush stray line",
    ].join("\n"),
  };
  const env = { VAULT: "hush-env", API_KEY: "hush-key", DATABASE_URL: "pg://a:hush-env@db" };

  test.each([...COMMANDS, "explain --json"])("are in no output of %s", async (command) => {
    const output = await outputOf(new Project(files), command, env);
    expect(output).toMatch(/PIN|is out of date/);
    expect(output).not.toMatch(/hush/i);
  });

  test.each([
    [
      "a credential of the environment",
      'new Error("bad " + process.env.DB_PASSWORD)',
      "bad [redacted]",
    ],
    ["no harmless value", 'new Error("after 3600 s")', "after 3600 s"],
    ["the password of a URL", '"no pg://app:hush2@db"', "no pg://app:***@db"],
    ["what JSON.parse quotes", "JSON.parse(process.env.SETTINGS)", "invalid JSON"],
    ["the properties of an object", '{ password: "hush" }', "something was thrown"],
  ])("an error of the module loses %s", async (_, thrown, message) => {
    const project = new Project({ "config.ts": `throw ${thrown};` });
    const env = { DB_PASSWORD: "hush1", SETTINGS: "hush3", TOKEN_LIFETIME: "3600" };
    const output = await outputOf(project, "check", env);
    expect(output).toContain(`error: cannot load config.ts: ${message}`);
    expect(output).not.toContain("hush");
  });
});

describe("what a terminal would obey", () => {
  const NASTY = "\x1b]0;title\x07\x1b[2J\x9b1m\u202e\r\b";
  const RAW = /[^\n\P{Cc}]|\p{Cf}/u;
  const files = {
    "config.ts": `${CORE}
      const nasty = ${JSON.stringify(NASTY)};
      export const Config = {
        text: f.string({ default: nasty, description: nasty }),
        count: f.int(),
        ["name" + nasty]: f.string({ alias: ["alias" + nasty] }),
        mode: f.oneOf([nasty, "plain"]),
        labels: f.map(f.string()),
        hook: { a: 1, validate() { throw new Error(nasty); } },
      };
      const values = { TEXT: nasty, COUNT: nasty, ["LABELS_a" + nasty]: nasty, ["x" + nasty]: "1" };
      const layer = { ...f.objectGetter(values), name: nasty, exclusive: true, prefix: "\\x9b" };
      export const source = f.chain(
        { name: nasty, get: () => undefined, snapshot({ warn }) { warn(nasty); return this; } },
        layer,
        layer,
      );`,
    ".env": "",
  };

  test.each(COMMANDS)("is escaped by %s", async (command) => {
    const output = await outputOf(new Project(files), command);
    expect(output).toMatch(/\\u001b|is out of date/);
    expect(output).not.toMatch(RAW);
  });

  test("is still exact in JSON", async () => {
    const { stdout } = await new Project(files).run("explain config.ts text --json");
    expect(JSON.parse(stdout).fields).toMatchObject([{ value: NASTY, description: NASTY }]);
  });

  test.each([
    ["a command", [NASTY]],
    ["an option", ["check", `--${NASTY}`]],
    ["a module", ["check", NASTY]],
    ["a key", ["explain", "plain.ts", NASTY]],
    ["an env file", ["check", "plain.ts", "-e", NASTY]],
    ["a file to check", ["example", "plain.ts", "--check", NASTY]],
    ["a context", ["encrypt", "--key-id", "a", "--context", NASTY]],
  ])("is escaped in the name of %s", async (_, args) => {
    const { stderr } = await new Project({ "plain.ts": "export default { a: 1 }" }).run(args);
    expect(stderr).toContain("\\u001b");
    expect(stderr).not.toMatch(RAW);
  });
});
