import { expect } from "vitest";
import type { Command, Folder } from "./folder.ts";

const PASSWORD = "hunter2 #é";

/** Writes the .env file that the main job reads. */
export function writeDotenv(app: Folder, port: string): void {
  const lines = [
    "DATABASE_HOST=from-the-file",
    `DATABASE_PASSWORD="${PASSWORD}"`,
    `DATABASE_PORT=${port}`,
    "REGIONS=eu,us",
  ];
  app.write(".env", lines.join("\n"));
}

/** Runs a command that starts fixtures/main.ts, with a good .env file and then with a bad one. */
export async function expectMainJob(
  app: Folder,
  command: Command,
  env: NodeJS.ProcessEnv = {},
): Promise<void> {
  writeDotenv(app, "6543");
  const good = await app.run(command, { ...env, DATABASE_HOST: "db", TIMEOUT: "1m3s" });
  expect(good).toMatchObject({ code: 0, stderr: "" });
  const [json = "", ...inspected] = good.stdout.split("\n");
  expect(JSON.parse(json)).toEqual({
    config: {
      database: { host: "db", port: 6543, password: "[redacted]" },
      regions: ["eu", "us"],
      timeout: 63_000,
    },
    length: PASSWORD.length,
  });
  expect(inspected.join()).toContain("password");

  writeDotenv(app, "80abc");
  const bad = await app.run(command, { ...env, TIMEOUT: "soon" });
  expect(bad).toMatchObject({ code: 78, stdout: "" });
  expect(bad.stderr).toMatch(/DATABASE_PORT +"80abc" is not a port.*\.env:3/);
  expect(bad.stderr).toMatch(/TIMEOUT +"soon" is not a duration/);
  expect(good.stdout + bad.stderr).not.toContain("hunter2");
}
