import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../manifest.ts";

/** The text of docs/recipes.md. */
export const page: string = readFileSync(join(root, "docs/recipes.md"), "utf8");

function filesIn(section: string): Record<string, string> {
  const blocks = [...section.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)];
  return Object.fromEntries(
    blocks.map(([, info = "", code = ""]) => {
      const file = /^\w+ title="(.+)"$/.exec(info)?.[1];
      if (!file) throw new Error(`A block of docs/recipes.md names no file:\n${code}`);
      return [file, code];
    }),
  );
}

/** The files of each recipe on the page, by its heading. A block's `title` is its file's name. */
export const recipes: ReadonlyMap<string, Record<string, string>> = new Map(
  page
    .split(/^## /m)
    .map((section) => [section.slice(0, section.indexOf("\n")), filesIn(section)] as const)
    .filter(([, files]) => Object.keys(files).length),
);
