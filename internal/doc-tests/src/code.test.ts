import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startNode } from "@flatpack/test-servers";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, PAGES } from "./pages.ts";

// Inside this package, so that the blocks import the built packages as a user's code would.
const cache = join(import.meta.dirname, "../.cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, "blocks-"));
afterAll(() => rmSync(folder, { recursive: true }));

const blocks = PAGES.flatMap((page) =>
  blocksOf(page, "ts").map((code, at) => ({
    name: `${page}, block ${at + 1}`,
    file: join(folder, `${page.replace(/\W/g, "-")}-${at}.ts`),
    code,
  })),
);

function run(name, code, env = {}) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
  });
  writeFileSync(join(folder, `${name}.mjs`), outputText);
  return startNode([`${name}.mjs`], { cwd: folder, env }).exited;
}

describe("compiles under strict TypeScript", () => {
  let program: ts.Program;
  beforeAll(() => {
    for (const { file, code } of blocks) writeFileSync(file, code);
    program = ts.createProgram(
      blocks.map(({ file }) => file),
      {
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: ["node"],
        skipLibCheck: true,
      },
    );
  });

  test.each(blocks)("$name", ({ file }) => {
    const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    expect(
      faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    ).toEqual([]);
  });
});

describe("gives the values shown after an arrow", () => {
  const SHOWN = /^(.+); \/\/ → (.+)$/gm;

  test.each(blocks.filter(({ code }) => code.includes("// →")))("$name", async ({ code }) => {
    const checked = `import { deepStrictEqual } from "node:assert";
${code.replace(SHOWN, "deepStrictEqual($1, $2);")}`;
    expect(checked).not.toContain("// →");
    expect(await run("shown", checked)).toMatchObject({ code: 0, stderr: "" });
  });
});

test("the README's example gives the README's error report", async () => {
  const [example] = blocksOf("README.md", "ts");
  const [report] = blocksOf("README.md", "text");
  const settings = "# Local settings\n\nDATABASE_PORT=80abc\n\nWIDGET_FACTRY=jumbo\n";
  writeFileSync(join(folder, ".env"), settings);
  const { code, stderr } = await run("readme", example);
  expect(code).toBe(1);
  expect(stderr).toContain(report);
});
