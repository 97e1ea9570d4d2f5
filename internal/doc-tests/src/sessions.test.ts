import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { isAvailable, startConsul, startKms } from "@flatpack/test-servers";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { locate } from "../../test-servers/src/locate.ts";
import { blocksOf, root, tokensOf } from "./pages.ts";

/** A project with the built packages, `flatpack` and `tsx` installed. */
function project() {
  const folder = mkdtempSync(join(tmpdir(), "flatpack-guide-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  for (const [name, target] of Object.entries({
    "@flatpack": "internal/doc-tests/node_modules/@flatpack",
    "@types": "node_modules/@types",
    ".bin/flatpack": "packages/cli/bin/flatpack.mjs",
    ".bin/tsx": "node_modules/tsx/dist/cli.mjs",
  })) {
    symlinkSync(join(root, target), join(folder, "node_modules", name));
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

function typeErrorsIn(file) {
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    skipLibCheck: true,
  });
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
}

/** The commands of a `console` block, each with what it is shown to print. */
function stepsOf(session) {
  return session
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [command, ...lines] = step.trimEnd().split("\n");
      const output = lines.join("\n");
      return { command, output, fails: output.includes("problems in the configuration") };
    });
}

function shell(command, cwd, variables = {}) {
  // npx must find each command in the project.
  const npm = { npm_config_offline: "true", npm_config_update_notifier: "false" };
  const PATH = [dirname(process.execPath), variables.PATH ?? [], process.env.PATH]
    .flat()
    .join(delimiter);
  const options = { cwd, env: { ...variables, ...npm, PATH, HOME: cwd } };
  return new Promise((resolve) => {
    execFile("sh", ["-c", `exec 2>&1; ${command}`], options, (error, output) =>
      resolve({ command, output: output.trimEnd(), fails: !!error }),
    );
  });
}

test.skipIf(!(await isAvailable("consul")) || !(await isAvailable("kms")))(
  "each command of the guide prints what the guide shows",
  { timeout: 300_000 },
  async () => {
    const [consul, kms] = await Promise.all([startConsul(), startKms()]);
    onTestFinished(() => Promise.all([consul.stop(), kms.stop()]));
    const cwd = project();
    const env = {
      ...kms.env,
      PATH: dirname((await locate("consul")).file),
      CONSUL_HTTP_ADDR: consul.address,
      KEY_ID: await kms.createKey(),
    };

    for (const { lang, text } of tokensOf("docs/guide.md", "code")) {
      const file = /title="(.+)"/.exec(lang)?.[1];
      if (file) {
        writeFileSync(join(cwd, file), `${text}\n`);
        if (file.endsWith(".ts")) expect(typeErrorsIn(join(cwd, file))).toEqual([]);
        continue;
      }
      expect(lang, "a block is a file with a title, or a session").toBe("console");
      for (const step of stepsOf(text)) expect(await shell(step.command, cwd, env)).toEqual(step);
    }
  },
);

test("the README's shape is explained as the README shows", async () => {
  const cwd = project();
  const [, imports, shape] = /^(.*?)^(?:export )?(class Config .*?^\})/ms.exec(
    blocksOf("README.md", "ts")[0],
  );
  const [file, explain] = blocksOf("README.md", "console").flatMap(stepsOf);
  expect(file?.command).toBe("cat .env");
  writeFileSync(join(cwd, "config.ts"), `${imports}export ${shape}`);
  writeFileSync(join(cwd, ".env"), file.output);
  expect(await shell(explain.command, cwd)).toEqual(explain);
});
