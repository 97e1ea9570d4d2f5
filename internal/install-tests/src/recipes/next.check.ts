import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@flatpack/test-servers";
import { beforeAll, expect, test } from "vitest";
import type { Command } from "../folder.ts";
import { visit } from "./browser.ts";
import { createProject, writeRecipe } from "./project.ts";
import { serve } from "./serve.ts";

const app = createProject(
  ["core", "env"],
  ["next", "react", "react-dom", "typescript", "@types/node", "@types/react", "playwright-core"],
);

const NEXT = "node_modules/.bin/next";
const QUIET = { HOME: app.path, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
const SERVER = { ...QUIET, DATABASE_URL: "postgres://app:hunter2@db/shop", REGION: "us" };
const start = (port: number): Command => [NEXT, "start", "-H", "127.0.0.1", "-p", String(port)];

const LAYOUT = `import type { ReactNode } from "react";
import { Ready } from "./ready";

export default function Layout({ children }: { children: ReactNode }) {
  return <html><head><link rel="icon" href="data:," /></head><body>{children}<Ready /></body></html>;
}`;

const READY = `"use client";
import { useEffect } from "react";

export function Ready() {
  useEffect(() => document.body.setAttribute("data-ready", ""), []);
  return null;
}`;

/** The mistake that the recipe avoids. */
const BARE = `"use client";
import { Unmarshaller } from "@flatpack/core";
import { envGetter } from "@flatpack/env";

const source = envGetter({ prefix: "NEXT_PUBLIC" });
const { pageSize } = new Unmarshaller(source).unmarshalSync({ pageSize: 20 });

export default function Page() {
  return <p>{pageSize}</p>;
}`;

let built: string;

beforeAll(async () => {
  writeRecipe("Next.js", app, {
    "app/layout.tsx": LAYOUT,
    "app/ready.tsx": READY,
    "app/bare/page.tsx": BARE,
    // Next.js would write one that is not strict.
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler" },
    }),
  });
  // REGION is set only to show that the build keeps no server value.
  const env = { ...QUIET, NEXT_PUBLIC_PAGE_SIZE: "50", REGION: "region-of-the-build" };
  const { code, stdout, stderr } = await app.run([NEXT, "build"], env);
  built = stdout + stderr;
  expect(code, built).toBe(0);
});

test("builds with the server's required variable absent, and with no warning", () => {
  expect(built).not.toMatch(/warning/i);
});

test("does not start without it", async () => {
  const { code, stderr } = await app.run(start(await freePort()), QUIET);
  expect(code).toBe(1);
  expect(stderr).toMatch(/DATABASE_URL +is required/);
});

test("shows the build's public value and the server's own, before and after hydration", async () => {
  const address = await serve(app, start, SERVER);
  const html = await (await fetch(address)).text();
  expect(html).toContain("50 a page, from us");
  expect(html).not.toContain("hunter2");
  expect(await visit(app, address)).toEqual({ text: "50 a page, from us", complaints: [] });
});

test("puts nothing of the server's in the browser's code", () => {
  const folder = join(app.path, ".next/static");
  const code = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
  expect(code).toContain("NEXT_PUBLIC_PAGE_SIZE");
  expect(code.match(/region-of-the-build|databaseUrl/g)).toBeNull();
});

test("hints at a bare envGetter() in a client component", async () => {
  const { text, complaints } = await visit(app, `${await serve(app, start, SERVER)}/bare`);
  expect(text).toBe("20");
  expect(complaints).toContainEqual(expect.stringContaining("envGetter({ env"));
});
