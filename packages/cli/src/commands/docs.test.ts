import { printable, withoutCredentials } from "@flatpack/disclosure";
import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import { awkwardText } from "../../test/awkward-text.ts";
import { CORE, Project } from "../../test/project.ts";
import { display } from "../text/display.ts";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** The text that a browser shows for a cell, which may hold no markup but code and line breaks. */
function textOf(html: string): string {
  const text = html.replace(/<\/?code>/g, "").replaceAll("<br>", "\n");
  expect(text).not.toMatch(/[<>]/);
  return text.replace(/&(#?)(\w+);/g, (_, isNumber, name) =>
    isNumber ? String.fromCodePoint(Number(name)) : (ENTITIES[name] as string),
  );
}

async function renderedRows(module: string): Promise<string[][]> {
  const { stdout, stderr } = await new Project({ "a.mjs": CORE + module }).run("docs a.mjs");
  expect(stderr).toBe("");
  const html = await marked.parse(stdout);
  expect(html).toMatch(/^<table>.*<\/table>\n$/s);
  return html
    .split("<tr>")
    .slice(2)
    .map((row) => [...row.matchAll(/<td>(.*?)<\/td>/gs)].map(([, cell = ""]) => textOf(cell)));
}

test("has a row for each kind of setting", async () => {
  const rows = await renderedRows(`export default {
    port: f.port({ default: 80, alias: ["HTTP_PORT"], description: "Where to listen.\\nNot 0." }),
    pin: f.secret(f.int({ default: 1 })),
    level: f.oneOf(["debug", "info"]),
    note: "",
    tags: f.optional(f.list(f.string())),
    servers: f.list({ host: f.string() }),
    tls: f.optional({ cert: f.string() }),
  }`);
  expect(rows).toEqual([
    ["PORT", "port", "no", "80", "Where to listen.\nNot 0.\nAlso read from HTTP_PORT."],
    ["PIN", "secret int", "no", "(not shown)", ""],
    ["LEVEL", "one of debug, info", "yes", "", ""],
    ["NOTE", "string", "no", '""', ""],
    ["TAGS", "list(string)", "no", "", "Or item by item, as TAGS_0."],
    ["SERVERS", "list(group)", "yes", "", ""],
    ["SERVERS_0_HOST", "string", "in each item", "", ""],
    ["TLS_CERT", "string", "if any TLS_* is set", "", ""],
  ]);
});

test("any default, choice and description renders as text, in its own cell", async () => {
  const texts = fc
    .sample(awkwardText, { seed: 3, numRuns: 1000 })
    .filter((text) => withoutCredentials(text) === text);
  const rows = await renderedRows(`export default Object.fromEntries(
    ${JSON.stringify(texts)}.flatMap((text, at) => [
      ["a" + at, f.string({ default: text, description: text })],
      ["b" + at, f.oneOf(["x" + text + "x"])],
    ]),
  )`);
  const lines = (text: string): string[] =>
    text
      .trim()
      .replaceAll("\t", " ")
      .split(/\r\n?|\n/);
  expect(rows).toEqual(
    texts.flatMap((text, at) => [
      [`A${at}`, "string", "no", display(text), lines(text).map(printable).join("\n")],
      [`B${at}`, `one of x${printable(text)}x`, "yes", "", ""],
    ]),
  );
});

test("names have the prefix of the last source, with a note for one that differs", async () => {
  const module = `${CORE}
    import { dotenvGetter } from "@flatpack/dotenv"; import { envGetter } from "@flatpack/env";
    export const Config = { port: 80 }, source = f.chain(dotenvGetter(), envGetter({ prefix: "APP" }));`;
  expect((await new Project({ "a.ts": module }).run("docs a.ts")).stdout).toBe(
    `| Setting | Type | Required | Default | Description |
| --- | --- | --- | --- | --- |
| \`APP_PORT\` | number | no | \`80\` |  |

In .env, leave out APP\\_ from each name.
`,
  );
});
