import { join } from "node:path";
import { startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { scratch } from "../../file-watch/test/scratch.ts";

const filled = (piece) => piece.repeat(16_000_000 / piece.length);

test.for([
  ["json", "blanks", () => `${filled(" ")}{}`, "read"],
  ["json", "escapes", () => `{"a": "${filled("\\n")}"}`, "1,000,000 escapes"],
  ["yaml", "a quoted text", () => `a: "${filled("x")}"`, "1,000,000 tokens"],
  ["yaml", "a block", () => `a: |\n${filled(" x\n")}`, "1,000,000 tokens"],
  ["yaml", "faults", () => `a: "${"\\q".repeat(1_000_000)}"`, "is not valid YAML"],
  ["toml", "items", () => `a = [${filled("1,")}]`, "200,000 tokens"],
])("a %s file full of %s fits in a heap of 256 MB", async ([format, , content, outcome]) => {
  const script = `const { ${format}Getter } = require("./packages/${format}");
    try { ${format}Getter({ path: process.argv[1] }).snapshot(); console.log("read"); }
    catch (error) { console.log(error.reason); }`;
  const args = ["--max-old-space-size=256", "--eval", script, scratch({ big: content() })("big")];
  const { stdout } = await startNode(args, { cwd: join(import.meta.dirname, "../../..") }).exited;
  expect(stdout).toContain(outcome);
});
