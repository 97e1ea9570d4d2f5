import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { HEADER } from "./row.ts";

const SUITES = ["cold", "warm", "dotenv", "network", "kms", "scaling", "size", "live"];

const wanted = process.argv.slice(2);
if (wanted.some((name) => !SUITES.includes(name))) {
  console.error(`Usage: pnpm bench [${SUITES.join(" | ")}]...`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n\n${HEADER}`);
// A process each, so that one suite's heap and compiled code do not colour the next.
for (const name of wanted.length ? wanted : SUITES) {
  execFileSync(process.execPath, ["--expose-gc", "--import", "tsx", "run-suite.ts", name], {
    cwd: import.meta.dirname,
    stdio: "inherit",
    // The root tsconfig.json would resolve the packages to their sources instead of their builds.
    env: {
      ...process.env,
      TSX_TSCONFIG_PATH: join(import.meta.dirname, "../../../tsconfig.base.json"),
    },
  });
}
