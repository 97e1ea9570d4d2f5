import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { page, recipes } from "./page.ts";
import { VERSIONS } from "./versions.ts";

test("each recipe on the page has an install test", () => {
  const tested = readdirSync(import.meta.dirname)
    .filter((file) => file.endsWith(".check.ts"))
    .map((file) => readFileSync(join(import.meta.dirname, file), "utf8"))
    .flatMap((source) => [...source.matchAll(/writeRecipe\("(.+?)"/g)])
    .map(([, heading]) => heading);
  expect(tested.sort()).toEqual([...recipes.keys()].sort());
});

test.for([
  ["NestJS", "@nestjs/core"],
  ["Next.js", "next"],
  ["Vite", "vite"],
  ["workerd", "workerd"],
  ["Jest", "jest"],
  ["vitest", "vitest"],
])("the page names the tested version of %s", ([name, dependency]) => {
  expect(page).toContain(`${name} ${Number.parseInt(VERSIONS[dependency], 10)}`);
});
