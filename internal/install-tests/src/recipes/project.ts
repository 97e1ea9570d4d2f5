import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { tarball } from "../app.ts";
import { bin, Folder } from "../folder.ts";
import { recipes } from "./page.ts";
import { PUBLISHED_BEFORE, VERSIONS } from "./versions.ts";

/** A user's project with these of our packages and these of npm's, for the current suite. */
export function createProject(ours: string[], theirs: (keyof typeof VERSIONS)[]): Folder {
  const project = new Folder();
  afterAll(() => project.remove());
  beforeAll(async () => {
    project.write("package.json", '{ "private": true }');
    const flags = ["--ignore-scripts", `--before=${PUBLISHED_BEFORE}`];
    const pinned = theirs.map((name) => `${name}@${VERSIONS[name]}`);
    await project.tool("npm", "install", ...flags, ...ours.map(tarball), ...pinned);
  });
  return project;
}

/** Writes the blocks under a heading of docs/recipes.md, and the files that the page leaves out. */
export function writeRecipe(heading: string, app: Folder, others: Record<string, string>): void {
  const shown = recipes.get(heading);
  if (!shown) throw new Error(`docs/recipes.md has no recipe "${heading}"`);
  for (const [file, content] of Object.entries({ ...others, ...shown })) app.write(file, content);
}

/** A folder inside a project, which finds the project's packages. */
export function appIn(project: Folder, name: string, type: "module" | "commonjs"): Folder {
  const app = new Folder(join(project.path, name));
  app.write("package.json", JSON.stringify({ private: true, type }));
  return app;
}

/** Compiles every TypeScript file of an app strictly, into dist/ unless the options say otherwise. */
export async function compile(app: Folder, options: object = {}): Promise<void> {
  const compilerOptions = {
    module: "nodenext",
    target: "ES2022",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    outDir: "dist",
    ...options,
  };
  app.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  await app.tool(bin("tsc"));
}
